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

supply: mains             # or inverter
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
  # ramp: 2 s             # an inverter needs it

# In place of "running", one whole cycle. A hoist needs this. On an inverter, give each move an acceleration too.
# moves:
#   - {name: Up, distance: 2 m, speed: 0.3 m/s, payload: 400 kg, pause: 20 s}
#   - {name: Down, distance: -2 m, speed: 0.3 m/s, pause: 20 s}

hours_per_day: 16
# load_class: II          # I uniform, II moderate shocks, III heavy shocks
# brake: motor            # the default where a weight acts

# The drum has bearings of its own. A sprocket on the gear unit needs a stage, and is written like this:
# stage: {ratio: 1.5, efficiency: 0.95}
# bearing: {element: sprocket, diameter: 150 mm}
bearing: separate

# Gear unit and motor are selected together. The shipped motors are typical ones; bring your maker's tables.
# catalog: gear-units.csv
# motor_catalog: motors.csv
# gearbox: DKM063-30
# motor: IE3 0.75 kW
