# Every quantity carries its unit: 0,3 s, 300 ms, 100 U/min and 12 lbf·in are all read.
method: cf2
language: en              # de, en or fr
report:
  title: Rotary table
  # customer: Example Works Ltd
  # project: Assembly line 3
  # number: B-001
  # revision: A
  # date: 2026-12-21

motion:
  stations: 4
  # Give two of index_angle, index_time, dwell_time and index_rate. A third one makes it stop-start duty.
  index_time: 0.5 s
  dwell_time: 0.5 s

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
      count: 4
  # friction:
  #   - {name: Support ring, mass: 39 kg, coefficient: 0.1, radius: 150 mm}
  # work:
  #   - {name: Wiper, force: 30 N, radius: 200 mm}
  # shafts:
  #   - {name: Output shaft, material: steel, diameter: 60 mm, length: 200 mm}
  # holding_torque: 100 Nm

# Without a gearbox, one is selected (report-engine catalog list cf2).
# gearbox: 200N-4-180

# To carry on to the worm gear and the motor:
# reducer:
#   service: {load_class: II, hours_per_day: 16}
