# A hoist on the mains, driven by a chain. All ratings are invented.
method: gearmotor
report: {title: Pallet hoist, number: B-2026-081, revision: A, date: 2026-12-21}
supply: mains
mechanism: {type: hoist, diameter: 180 mm, mass: 150 kg, counterweight: 300 kg, drag: 150 N, efficiency: 0.93}
stage: {ratio: 1.25, efficiency: 0.96}
moves:
  - {name: Lift, distance: 2.2 m, speed: 0.35 m/s, payload: 450 kg, pause: 12 s}
  - {name: Lower, distance: -2.2 m, speed: 0.35 m/s, pause: 12 s}
hours_per_day: 16
bearing: {element: sprocket, diameter: 160 mm}
catalog: gear-units.csv
motor_catalog: motors.csv
