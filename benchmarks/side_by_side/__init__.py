"""Measures Quaff beside its peers. Each module gives one table."""
