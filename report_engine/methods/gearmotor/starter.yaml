# Every quantity carries its unit: 0,4 m/s, 24 m/min and 550 lb are all read.
method: gearmotor
language: en              # de, en or fr
report:
  title: Belt conveyor
  # customer: Example Works Ltd
  # project: Assembly line 3
  # number: B-001
  # revision: A
  # date: 2026-12-21

supply: mains             # or inverter, which needs a ramp under running
mechanism:
  type: conveyor          # conveyor, hoist, wheels, belt, rack, screw or rotary
  diameter: 200 mm        # of the drum, sprocket or wheel
  incline: 0 deg
  mass: 300 kg            # the goods
  belt_mass: 25 kg
  friction: 0.25

running:
  speed: 0.5 m/s          # negative is downhill
  # starts_per_hour: 60   # above 10, give the duty too
  # duty: 70 %

# A hoist needs one whole cycle in place of "running". On an inverter, give each move an acceleration too.
# For example, moves: [{distance: 2 m, speed: 0.3 m/s, pause: 20 s}, {distance: -2 m, speed: 0.3 m/s, pause: 20 s}]

hours_per_day: 16
# load_class: II          # I uniform, II moderate shocks, III heavy shocks
# brake: motor            # the default where a weight acts

# stage: {ratio: 1.5, efficiency: 0.95}
bearing: separate         # for a sprocket on the gear unit, give the stage and {element: sprocket, diameter: 150 mm}

# Gear unit and motor are selected together, unless you name them. The shipped motors are only typical ones.
# Name the files of your maker's tables under "catalog" and "motor_catalog".
# gearbox: DKM063-30
# motor: IE3 0.75 kW
