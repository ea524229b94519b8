# The torque at any motor.

grid.motor:
  de: Alle Phasen am Motor
  en: All phases at the motor
  fr: Toutes les phases au moteur
symbol.motor_rms_torque:
  de: Effektivmoment des Motors
  en: RMS motor torque
  fr: Couple moteur efficace
symbol.returned_energy:
  de: Rückspeiseenergie
  en: Returned energy
  fr: Énergie restituée
