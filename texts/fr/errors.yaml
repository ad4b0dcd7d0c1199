exceptions:
  ambiguous:
    message: Il y a plusieurs lieux et aucun domicile. Choisissez-en un avec device_id.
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
    message: '{field} nécessite un seul événement par jour, mais {other} vaut any, ce qui en donne deux. Choisissez-en un ou supprimez {field}.'
  missing_field:
    message: '{field} est obligatoire.'
  no_limits:
    message: 'Indiquez au moins l’une de ces options : {options}.'
  no_place:
    message: Sun Almanac n’a pas encore de lieu. Ajoutez-en un dans Paramètres > Appareils et services.
  no_skyline:
    message: '{field} vaut {value}, mais le relief du lieu n’est pas défini. Ajoutez-le dans ses options.'
  no_target:
    message: Sun Almanac n’accepte pas de cible (target). Choisissez un lieu avec device_id sous options.
  not_loaded:
    message: Le lieu {name} n’est pas chargé.
  options_not_named:
    message: 'options doit contenir des noms avec leurs valeurs, par exemple offset: "-00:30:00".'
  place_and_coordinates:
    message: Indiquez soit device_id, soit latitude, longitude et time_zone, mais pas les deux.
  range_too_late:
    message: La période définie par date et days doit se terminer au plus tard le {max}.
  unknown_field:
    message: '{field} n’est pas une option ici. Options possibles : {options}.'
  unknown_place:
    message: device_id {value} n’est pas un lieu de Sun Almanac.
  unknown_time_zone:
    message: time_zone {value} est inconnu. Utilisez un nom tel que Europe/Paris.
