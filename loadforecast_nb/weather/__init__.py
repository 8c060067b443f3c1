"""Weather by location, from Open-Meteo."""

__all__: list[str] = []
