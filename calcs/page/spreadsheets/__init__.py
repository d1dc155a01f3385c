"""Schedules and analysis exports in the page: copying one in, showing how it is read, and saying what it leaves open."""
