"""The whole job in a browser. What it saves is the plain case file."""
