# A brake motor starts and stops the cam for each index, 900 times an hour.
method: cam-indexer
language: en
report:
  title: Rotary table in stop-start duty
  customer: Example Works Ltd
  project: Assembly line 3
  number: B-2026-031
  revision: A
  date: 2026-12-21
  author: Design office
motion: {stations: 8, index_angle: 180 deg, index_time: 0.6 s, index_rate: 15 1/min, law: MS}
load:
  bodies:
    - {name: Table, shape: cylinder, mass: 40 kg, diameter: 700 mm}
    - {name: Part, shape: point, mass: 4 kg, radius: 300 mm, count: 8}
life: 20000 h
reducer:
  method: gearmotor
  supply: mains
  hours_per_day: 16
  inertia: 0.03 kgm²
  # These ratings are invented. Take yours from the motor's data sheet.
  motor:
    designation: Example 0.37 kW
    source: Invented for this example
    rated_power: 0.37 kW
    rated_speed: 1430 1/min
    inertia: 12 kgcm²
    inertia_with_brake: 13 kgcm²
    starting_torque_ratio: 2.4
    breakdown_torque_ratio: 2.8
    no_load_starts: 8000 1/h
    brake_torque: 2.5 Nm
    brake_delay: 40 ms
