"""Plastic theory that belongs to no one paper."""
