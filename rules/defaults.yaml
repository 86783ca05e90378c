# The editions that commands use when none is named.
current: nk-2
previous: nk-1
