"""Numerical methods that are no formula. Rules call them by name."""
