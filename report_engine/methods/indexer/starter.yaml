# Every quantity carries its unit: 0,3 s, 300 ms, 100 U/min and 12 lbf·in are all read.
method: cam-indexer
language: en              # de, en or fr
report:
  title: Rotary table
  # customer: Example Works Ltd
  # project: Assembly line 3
  # number: B-001
  # revision: A
  # date: 2026-12-21

motion:
  stations: 8
  # Give two of index_angle, index_time, dwell_time and index_rate. A third one makes it stop-start duty.
  index_angle: 180 deg
  index_time: 0.3 s
  law: MS                 # MS, MSC20, MSC33 or MSC50; leave it out for any

load:
  # Shapes: cylinder (diameter, inner_diameter), rod (length), block (length, width), point (radius), given (inertia).
  # Each may have a count, an offset from the axis, and a ratio if it turns slower than the output.
  # In place of the mass: all dimensions and a material (steel, aluminium) or a density.
  bodies:
    - name: Table
      shape: cylinder
      mass: 15 kg
      diameter: 500 mm
    - name: Part
      shape: point
      mass: 3 kg
      radius: 200 mm
      count: 8
  # friction:
  #   - {name: Support ring, mass: 39 kg, coefficient: 0.1, radius: 150 mm}
  # work:
  #   - {name: Wiper, force: 30 N, radius: 200 mm}
  # shafts:
  #   - {name: Output shaft, material: steel, diameter: 60 mm, length: 200 mm}
  # holding_torque: 100 Nm

life: 20000 h

# Without a gearbox, one is selected. Only four units are shipped (report-engine catalog list cam-indexer), so for
# other stations or angles the report gives the ratings to ask for. Then enter the supplier's answer:
# gearbox:
#   designation: From the quotation
#   series: MG            # series and size give the stiffness and the friction torque
#   size: 80
#   dynamic_rating: 248 Nm
#   torque_limit: 264 Nm

# To carry on to the worm gear and the motor:
# reducer:
#   service: {load_class: II, hours_per_day: 16}
