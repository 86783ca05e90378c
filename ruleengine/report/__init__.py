"""Presenters of records."""
