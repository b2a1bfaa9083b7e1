"""Layout, the pyvis network, the browser code and the offline page."""
