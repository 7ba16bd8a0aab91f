"""The compiled half of the package."""
