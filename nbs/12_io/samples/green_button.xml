<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
<entry>
<link rel="self" href="LocalTimeParameters/1"/>
<content><LocalTimeParameters xmlns="http://naesb.org/espi"><dstEndRule>B40E2000</dstEndRule><dstOffset>3600</dstOffset><dstStartRule>360E2000</dstStartRule><tzOffset>-21600</tzOffset></LocalTimeParameters></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/1"/><title>Electricity</title>
<content><UsagePoint xmlns="http://naesb.org/espi"><ServiceCategory><kind>0</kind></ServiceCategory></UsagePoint></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/2"/><title>Gas</title>
<content><UsagePoint xmlns="http://naesb.org/espi"><ServiceCategory><kind>1</kind></ServiceCategory></UsagePoint></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/1/MeterReading/1"/><link rel="related" href="ReadingType/1"/>
<content><MeterReading xmlns="http://naesb.org/espi"></MeterReading></content>
</entry>
<entry>
<link rel="self" href="ReadingType/1"/>
<content><ReadingType xmlns="http://naesb.org/espi"><accumulationBehaviour>4</accumulationBehaviour><commodity>1</commodity><flowDirection>1</flowDirection><intervalLength>3600</intervalLength><powerOfTenMultiplier>-1</powerOfTenMultiplier><uom>72</uom></ReadingType></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/1/MeterReading/1/IntervalBlock/1"/>
<content><IntervalBlock xmlns="http://naesb.org/espi">
<IntervalReading><timePeriod><duration>3600</duration><start>1719810000</start></timePeriod><value>4125</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719813600</start></timePeriod><value>4164</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719817200</start></timePeriod><value>4239</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719820800</start></timePeriod><value>4429</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719824400</start></timePeriod><value>4835</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719828000</start></timePeriod><value>5361</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719831600</start></timePeriod><value>6411</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719835200</start></timePeriod><value>7764</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719838800</start></timePeriod><value>9298</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719842400</start></timePeriod><value>10829</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719846000</start></timePeriod><value>11959</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719849600</start></timePeriod><value>12857</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719853200</start></timePeriod><value>13199</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719856800</start></timePeriod><value>12931</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719860400</start></timePeriod><value>12107</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719864000</start></timePeriod><value>10681</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719867600</start></timePeriod><value>9224</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719871200</start></timePeriod><value>7764</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719874800</start></timePeriod><value>6486</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719878400</start></timePeriod><value>5509</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719882000</start></timePeriod><value>4687</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719885600</start></timePeriod><value>4355</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719889200</start></timePeriod><value>4239</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719892800</start></timePeriod><value>4238</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719896400</start></timePeriod><value>4273</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719900000</start></timePeriod><value>4127</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719903600</start></timePeriod><value>4202</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719907200</start></timePeriod><value>4392</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719910800</start></timePeriod><value>4798</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719914400</start></timePeriod><value>5509</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719918000</start></timePeriod><value>6374</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719921600</start></timePeriod><value>7727</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719925200</start></timePeriod><value>9261</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719928800</start></timePeriod><value>10792</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719932400</start></timePeriod><value>12107</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719936000</start></timePeriod><value>12820</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719939600</start></timePeriod><value>13162</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719943200</start></timePeriod><value>12894</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719946800</start></timePeriod><value>12070</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719950400</start></timePeriod><value>10829</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719954000</start></timePeriod><value>9187</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719957600</start></timePeriod><value>7727</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719961200</start></timePeriod><value>6449</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719964800</start></timePeriod><value>5472</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719968400</start></timePeriod><value>4835</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719972000</start></timePeriod><value>4318</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719975600</start></timePeriod><value>4202</value></IntervalReading>
<IntervalReading><timePeriod><duration>3600</duration><start>1719979200</start></timePeriod><value>4201</value></IntervalReading>
</IntervalBlock></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/1/MeterReading/2"/><link rel="related" href="ReadingType/2"/>
<content><MeterReading xmlns="http://naesb.org/espi"></MeterReading></content>
</entry>
<entry>
<link rel="self" href="ReadingType/2"/>
<content><ReadingType xmlns="http://naesb.org/espi"><accumulationBehaviour>4</accumulationBehaviour><commodity>1</commodity><flowDirection>1</flowDirection><intervalLength>86400</intervalLength><powerOfTenMultiplier>-1</powerOfTenMultiplier><uom>72</uom></ReadingType></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/1/MeterReading/2/IntervalBlock/1"/>
<content><IntervalBlock xmlns="http://naesb.org/espi">
<IntervalReading><timePeriod><duration>86400</duration><start>1719810000</start></timePeriod><value>181691</value></IntervalReading>
<IntervalReading><timePeriod><duration>86400</duration><start>1719896400</start></timePeriod><value>181728</value></IntervalReading>
</IntervalBlock></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/2/MeterReading/3"/><link rel="related" href="ReadingType/3"/>
<content><MeterReading xmlns="http://naesb.org/espi"></MeterReading></content>
</entry>
<entry>
<link rel="self" href="ReadingType/3"/>
<content><ReadingType xmlns="http://naesb.org/espi"><accumulationBehaviour>4</accumulationBehaviour><commodity>7</commodity><flowDirection>1</flowDirection><intervalLength>86400</intervalLength><powerOfTenMultiplier>-1</powerOfTenMultiplier><uom>169</uom></ReadingType></content>
</entry>
<entry>
<link rel="self" href="UsagePoint/2/MeterReading/3/IntervalBlock/1"/>
<content><IntervalBlock xmlns="http://naesb.org/espi">
<IntervalReading><timePeriod><duration>86400</duration><start>1719810000</start></timePeriod><value>7</value></IntervalReading>
<IntervalReading><timePeriod><duration>86400</duration><start>1719896400</start></timePeriod><value>9</value></IntervalReading>
</IntervalBlock></content>
</entry>
</feed>
