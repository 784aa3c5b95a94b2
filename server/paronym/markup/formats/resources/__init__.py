"""Files of messages and data. A module finds each value and decodes it; `message.py` reads it."""
