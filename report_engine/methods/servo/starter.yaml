# Every quantity carries its unit: 0,3 s, 300 ms, 100 U/min and 12 lbf·in are all read.
method: servo-gearbox
language: en              # de, en or fr
report:
  title: Belt axis
  # customer: Example Works Ltd
  # project: Assembly line 3
  # number: B-001
  # revision: A
  # date: 2026-12-21

# To size gearbox and motor together from the mechanism, start with: report-engine new servo-axis
# The phases of one cycle, at the gearbox output. The radial force is the belt's pull on the shaft.
cycle:
  - {name: Start, duration: 0.25 s, speed_from: 0 rpm, speed_to: 320 rpm, radial_force: 1200 N}
  - {name: Run, duration: 0.5 s, speed: 320 rpm, radial_force: 1200 N}
  - {name: Stop, duration: 0.25 s, speed_from: 320 rpm, speed_to: 0 rpm, radial_force: 1200 N}
  - {name: Pause, duration: 3 s, radial_force: 1200 N}

# A phase may give its own torque, such as torque: 60 Nm. Otherwise it follows from this load.
load:
  bodies:
    - {name: Carriage, shape: point, mass: 60 kg, radius: 40 mm}
    - {name: Pulley, shape: cylinder, mass: 1 kg, diameter: 80 mm, count: 2}
  friction:
    - {name: Guide, mass: 60 kg, coefficient: 0.05, radius: 40 mm}

ratio: 10                 # leave it out for the largest that the motor's speed allows
motor:
  inertia: 3.5 kgcm²
  max_speed: 6000 rpm
  # peak_torque: 4 Nm     # as limited in the drive

# Needed where there are forces on the output shaft. A load on its own bearings has radial_force: 0 N.
bearing:
  radial_offset: 20 mm
life: 20000 h

# emergency_torque: 70 Nm
# accuracy: 12 arcmin
# Without a gearbox, one is selected (report-engine catalog list servo-gearbox).
# gearbox: SP+075-10
