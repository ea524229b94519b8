"""Bodies, friction and work make up what turns with a shaft."""
