# /// script
# dependencies = ["hierarchicalforecast==1.5.3", "bayesreconpy==0.4.1"]
# ///
"""Reconcile one set of base forecasts with hierarchicalforecast and with bayesreconpy."""
