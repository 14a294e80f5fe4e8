"""Strength of a beam web on a circular concrete-filled tube (Kido, Sameshima and Tsuda)."""
