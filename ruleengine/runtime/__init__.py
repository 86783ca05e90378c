"""Runs a plan on designs."""
