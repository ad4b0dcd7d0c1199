exceptions:
  ambiguous:
    message: Il y a plusieurs lieux et aucun domicile. Choisissez-en un dans Lieu (device_id).
  empty_azimuth_range:
    message: Aucune direction ne se trouve entre {other} et {field}. Laissez-les vides pour autoriser toutes les directions.
  empty_elevation_range:
    message: La valeur de {field} doit être inférieure à celle de {other}.
  incomplete_coordinates:
    message: Un point nécessite une latitude et une longitude, mais il manque {field}.
  invalid_choice:
    message: '{field} ne peut pas valoir {value}. Utilisez l’une de ces valeurs : {options}.'
  invalid_clock_time:
    message: '{field} doit être une heure entre guillemets, par exemple "22:00", ou une entité ({domains}), et non {value}.'
  invalid_date:
    message: '{field} doit être une date comprise entre {min} et {max}, et non {value}.'
  invalid_duration:
    message: '{field} doit être une durée de 0 à {max} jours, par exemple "01:00:00", et non {value}.'
  invalid_edge:
    message: '{field} ne peut pas valoir {value}. Utilisez une heure entre guillemets, par exemple "22:00", une entité ({domains}) ou un événement : {options}.'
  invalid_entity:
    message: '{field} doit être une entité ({domains}), et non {value}.'
  invalid_number:
    message: '{field} doit être un nombre compris entre {min} et {max}, et non {value}.'
  invalid_offset:
    message: '{field} doit être une durée d’au plus {max} jours dans un sens ou dans l’autre, par exemple "-00:30:00", et non {value}.'
  invalid_spread:
    message: '{field} doit être une durée de 0 à {max} heures, par exemple "00:15:00", et non {value}.'
  invalid_time:
    message: '{field} doit être une date et une heure entre {min} et {max}, et non {value}.'
  invalid_whole_number:
    message: '{field} doit être un nombre entier compris entre {min} et {max}, et non {value}.'
  limit_on_azimuth:
    message: '{field} nécessite un seul événement par jour, mais le soleil peut franchir une direction deux fois dans la journée, ou pas du tout. Utilisez plutôt une condition.'
  limit_on_polar:
    message: '{field} nécessite un événement quotidien et ne fonctionne donc pas avec le soleil de minuit ni la nuit polaire.'
  limit_with_any:
    message: '{field} nécessite un seul événement par jour, mais {other} en autorise deux. Choisissez-y l’un des deux ou supprimez {field}.'
  missing_field:
    message: '{field} est obligatoire.'
  no_limits:
    message: 'Indiquez au moins l’une de ces options : {fields}.'
  no_place:
    message: Sun Almanac n’a pas encore de lieu. Ajoutez-en un dans Paramètres > Appareils et services.
  no_skyline:
    message: '{field} est un événement lié au relief, mais le relief du lieu n’est pas défini. Ajoutez-le dans ses options.'
  no_target:
    message: Sun Almanac n’accepte pas de cible (target). Indiquez plutôt Lieu (device_id) sous options.
  not_loaded:
    message: Le lieu {name} n’est pas chargé.
  options_not_named:
    message: 'options doit contenir des noms avec leurs valeurs, par exemple offset: "-00:30:00".'
  place_and_coordinates:
    message: Indiquez soit Lieu (device_id), soit Latitude (latitude), Longitude (longitude) et Fuseau horaire (time_zone), mais pas les deux.
  range_too_late:
    message: La période définie par Date (date) et Jours (days) doit se terminer au plus tard le {max}.
  two_clock_times:
    message: '{other} ou {field} doit être un événement solaire. Pour deux heures, utilisez la condition Heure de Home Assistant (condition: time).'
  unknown_field:
    message: '{field} n’est pas une option ici. Options possibles : {options}.'
  unknown_place:
    message: Lieu (device_id) {value} n’est pas un lieu de Sun Almanac.
  unknown_time_zone:
    message: Fuseau horaire (time_zone) {value} est inconnu. Utilisez un nom tel que Europe/Paris.
