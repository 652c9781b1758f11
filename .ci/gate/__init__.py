"""The parts of released.py."""
