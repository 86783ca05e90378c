"""Records as text for a terminal. Colour is always put in; the command line strips it for a pipe."""
