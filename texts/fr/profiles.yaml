options:
  error:
    skyline_too_large: Le profil dépasse {limit}.
    skyline_too_many_points: Le profil compte plus de {limit} points.
    skyline_too_deep: Le JSON est trop imbriqué pour être un profil d’horizon.
    skyline_not_text: Ce n’est pas un fichier texte brut. Enregistrez le profil au format CSV, texte ou JSON.
    skyline_unknown_json: Le JSON ne contient pas exactement un profil d’horizon PVGIS. Utilisez le fichier fourni par l’outil d’horizon de PVGIS, ou des lignes d’azimut et de hauteur.
    skyline_no_points: Le profil ne contient aucun point. Indiquez un azimut et une hauteur par ligne, par exemple 90 12.
    skyline_bad_row: 'La ligne {line} ne peut pas être lue comme un point : {text}. Corrigez-la, ou placez # devant un titre ou une note.'
    skyline_out_of_range: 'La ligne {line} est hors limites : {text}. L’azimut vient en premier, de −180 à 360 degrés, puis la hauteur, de −90 à 90.'
    skyline_conflict: 'La ligne {line} donne une autre hauteur à la direction de la ligne {other_line} : {text}. Supprimez l’une des deux, ou tracez un mur avec deux azimuts, par exemple 90 et 90.1.'
    skyline_unclear_columns: 'La ligne {line} n’indique pas quelles colonnes contiennent l’azimut et la hauteur en degrés : {text}. Ne gardez que ces deux colonnes, ou nommez-les azimuth et height dans un en-tête.'
    skyline_unclear_comma: 'La virgule de la ligne {line} peut être décimale ou séparer deux nombres : {text}. Utilisez des points décimaux pour une liste de hauteurs, ou une espace entre l’azimut et la hauteur.'
    skyline_upload_gone: Le fichier téléversé n’est plus disponible. Téléversez-le à nouveau.
