# An inclined conveyor on the mains that starts often, with a chain between gear unit and drum.
method: gearmotor
report:
  title: Steigförderer
  customer: Musterwerk AG
  project: Palettierlinie
  number: B-2026-061
  revision: A
  date: 2026-12-21
supply: mains
mechanism: {type: conveyor, diameter: 220 mm, incline: 12 deg, mass: 180 kg, belt_mass: 30 kg, friction: 0.25}
stage: {ratio: 1.4, efficiency: 0.95}
running: {speed: 0.4 m/s, starts_per_hour: 60, duty: 70 %}
hours_per_day: 16
bearing: separate
