# A simulated cycle at the gearbox output, in place of a mechanism. The simulation is invented.
method: servo-axis
report:
  title: Querschneider nach Simulation
  customer: Musterwerk AG
  project: Verpackungslinie
  number: B-2026-075
  revision: A
  date: 2026-12-21
trace:
  file: cross-cutter.csv
  time: t [ms]
  speed: n [1/min]
  torque: M [Nm]
  inertia: 0.08 kgm²
bearing: separate
brake: none
