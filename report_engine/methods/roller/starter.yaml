# Every quantity carries its unit: 0,3 s, 300 ms, 100 U/min and 12 lbf·in are all read.
method: cam-roller
language: en              # de, en or fr
report:
  title: Lifting cam
  # customer: Example Works Ltd
  # project: Assembly line 3
  # number: B-001
  # revision: A
  # date: 2026-12-21

cam:
  mean_radius: 110 mm
  speed: 100 rpm

follower:
  mass: 20 kg
  vertical: true          # its weight bears on the roller
  # Without a spring it is a groove cam.
  # spring: {rate: 20 N/mm, preload: 40 mm}

# The angles add up to 360° and the strokes to zero. A segment without a stroke is a dwell.
# Laws: MS, MSC20, MSC33, MSC50, cycloid, modified-trapezoid, polynomial-345, harmonic.
segments:
  - {name: Lift, angle: 120 deg, stroke: 50 mm, law: MS, force: 200 N}
  - {name: Top, angle: 60 deg}
  - {name: Lower, angle: 120 deg, stroke: -50 mm, law: MS}
  - {name: Bottom, angle: 60 deg}

material:
  allowed_pressure: 1200 MPa    # of your cam's material and hardening

life: 20000 h

# Without a roller, one is selected (report-engine catalog list cam-roller).
# roller: NUKR35

# To carry on to the worm gear and the motor:
# reducer:
#   service: {load_class: II, hours_per_day: 16}
