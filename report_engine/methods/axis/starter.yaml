# Every quantity carries its unit: 0,3 s, 300 ms, 120 m/min and 12 lbf are all read.
method: servo-axis
language: en              # de, en or fr
report:
  title: Belt axis
  # customer: Example Works Ltd
  # project: Assembly line 3
  # number: B-001
  # revision: A
  # date: 2026-12-21

mechanism:
  type: belt              # belt, rack, screw or rotary
  diameter: 80 mm         # of the pulley or pinion; a screw has its lead and its efficiency instead
  incline: 0 deg          # 90 deg is vertical
  mass: 50 kg             # all that travels, without the payload
  friction: 0.05
  pretension: 800 N       # of one span of the belt
  # drag: 40 N            # seals, wipers, the cable chain
  # efficiency: 0.95
  bodies:                 # what turns with the pulley, pinion or screw
    - {name: Pulley, shape: cylinder, mass: 1 kg, diameter: 80 mm, count: 2}

# A rotary axis has "type: rotary", "shaft: vertical" or horizontal, and its bodies. Its moves have an angle.

# One whole cycle. Positive is uphill. A move may also have a process force, a law, and a load to hold in its pause.
moves:
  - {name: Out, distance: 1 m, speed: 1.8 m/s, acceleration: 7 m/s², payload: 15 kg, pause: 3 s}
  - {name: Back, distance: -1 m, time: 0.9 s, accelerate: 0.25 s, pause: 3 s}

# The pulley sits on the gearbox, this far from the shaft's shoulder. With bearings of its own: "bearing: separate".
bearing:
  radial_offset: 20 mm
  # radial_force: 900 N   # beyond what is derived; behind a stage nothing is
life: 20000 h

# stage: {ratio: 3, efficiency: 0.97}     # between gearbox and mechanism

# brake: parking          # parking, pauses, external or none
# What is not named is selected (report-engine catalog list servo-axis). "gearbox: none" is a direct drive.
# gearbox: SP+075-10
# motor: 1FK2104-5AK
# motor_series: 1FK2
