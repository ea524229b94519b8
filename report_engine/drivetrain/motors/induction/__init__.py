"""An induction motor runs on the mains, where it sets its own ramps, or follows its moves on an inverter."""
