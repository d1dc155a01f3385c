"""A structure in the page: its form, its elevation, and the cards that start one."""
