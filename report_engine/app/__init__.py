"""The app does the whole job in a browser. What it saves is the plain case file."""
