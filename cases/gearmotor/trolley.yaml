# A transfer car at 87 Hz. One wheel sits on the gear unit's shaft.
method: gearmotor
language: fr
report:
  title: Chariot de transfert
  customer: Ateliers Exemple SA
  project: Ligne de palettisation
  number: B-2026-063
  revision: A
  date: 2026-12-21
supply: inverter
base_frequency: 87 Hz
mechanism: {type: wheels, diameter: 200 mm, incline: 0 deg, mass: 900 kg, friction: 0.015, adhesion: 0.2}
moves:
  - {name: Aller, distance: 14 m, speed: 1.25 m/s, acceleration: 0.5 m/s², payload: 800 kg, pause: 10 s}
  - {name: Retour, distance: -14 m, speed: 1.25 m/s, acceleration: 0.6 m/s², pause: 10 s}
hours_per_day: 16
brake: motor
bearing: {radial_force: 4600 N}
catalog: gear-units.csv
