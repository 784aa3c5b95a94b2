"""Exit statuses."""

DONE = 0
FOUND = 1
FAILED = 2
# As a shell reports SIGINT and SIGPIPE.
INTERRUPTED = 130
CLOSED_PIPE = 141
