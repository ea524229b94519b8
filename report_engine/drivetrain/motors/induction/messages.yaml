# Problems in the ratings of an induction motor.

induction_motor.other_supply:
  de: "{heading} gilt nicht für 400 V und 50 Hz; um die Spalte dennoch zu lesen, ordnen Sie sie unter `columns` zu"
  en: "{heading} is not for 400 V and 50 Hz; to read it all the same, map it under `columns`"
  fr: "{heading} ne vaut pas pour 400 V et 50 Hz ; pour lire la colonne malgré tout, associez-la sous `columns`"
induction_motor.no_ratio:
  de: "{heading} ist nicht als Vielfaches des Nennwerts erkennbar; wenn es eines ist, ordnen Sie die Spalte unter `columns` zu"
  en: "{heading} does not say that it is a multiple of the rated value; if it is one, map it under `columns`"
  fr: "{heading} n’indique pas un multiple de la valeur nominale ; si c’en est un, associez la colonne sous `columns`"
induction_motor.brake_or_breakdown:
  de: "{heading} ist je nach Hersteller das Brems- oder das Kippmoment; ist es das Bremsmoment, ordnen Sie die Spalte unter `columns` zu"
  en: "{heading} is the brake’s torque for some makers and the breakdown torque for others; if it is the brake’s, map it under `columns`"
  fr: "{heading} est, selon le fabricant, le couple de freinage ou le couple maximal ; s’il s’agit du frein, associez la colonne sous `columns`"
induction_motor.speed_not_of_mains:
  de: "`rated_speed` liegt nicht knapp unter einer Synchrondrehzahl bei 50 Hz; ist es ein Wert für 60 Hz, die Synchron- oder eine Abtriebsdrehzahl?"
  en: "`rated_speed` is not just below a synchronous speed at 50 Hz; is it for 60 Hz, the synchronous speed, or a gear’s output speed?"
  fr: "`rated_speed` n’est pas juste sous une vitesse de synchronisme à 50 Hz ; est-ce une valeur à 60 Hz, la vitesse de synchronisme ou une vitesse de sortie ?"
induction_motor.inertia_unlike_power:
  de: "`inertia` passt nicht zu `rated_power`; prüfen Sie beide Einheiten und einen Faktor wie 10⁻⁴"
  en: "`inertia` does not suit `rated_power`; check both units, and any factor such as 10⁻⁴"
  fr: "`inertia` ne s’accorde pas avec `rated_power` ; vérifiez les deux unités et un éventuel facteur tel que 10⁻⁴"
