options:
  error:
    skyline_too_large: Le profil dépasse {limit}.
    skyline_too_many_points: Le profil compte plus de {limit} points.
    skyline_not_text: Ce n’est pas un fichier texte brut. Enregistrez le profil au format CSV, texte ou JSON.
    skyline_unknown_json: Le JSON ne contient pas exactement un profil d’horizon PVGIS. Utilisez le fichier fourni par l’outil d’horizon de PVGIS, ou des lignes d’azimut et de hauteur.
    skyline_no_points: Le profil ne contient aucun point. Indiquez un azimut et une hauteur par ligne, par exemple 90 12.
    skyline_bad_row: 'La ligne {line} ne peut pas être lue comme un point : {text}. Corrigez-la, ou placez # devant un titre ou une note.'
    skyline_out_of_range: 'La ligne {line} est hors limites : {text}. L’azimut vient en premier, de −180 à 360 degrés, puis la hauteur, de −90 à 90.'
    skyline_conflict: 'La ligne {line} donne une autre hauteur à la direction de la ligne {other_line} : {text}. Supprimez l’une des deux. Pour un mur, placez-les l’une après l’autre parmi les autres points.'
    skyline_unclear_columns: 'La ligne {line} n’indique pas quels nombres sont des azimuts et lesquels des hauteurs : {text}. Indiquez un azimut et une hauteur par ligne.'
    skyline_unclear_comma: 'La virgule de la ligne {line} peut être décimale ou séparer deux nombres : {text}. Utilisez des points décimaux pour une liste de hauteurs, ou une espace entre l’azimut et la hauteur.'
    skyline_upload_gone: Le fichier téléversé n’est plus disponible. Téléversez-le à nouveau.
    terrain_offline: PVGIS est injoignable. Vérifiez que Home Assistant est connecté à internet, puis réessayez.
    terrain_timeout: PVGIS n’a pas répondu en {seconds} secondes. Réessayez plus tard.
    terrain_rate_limited: PVGIS a reçu trop de requêtes de votre adresse internet. Réessayez dans une minute.
    terrain_overloaded: PVGIS est surchargé ou en panne (HTTP {status}). Réessayez plus tard.
    terrain_refused: PVGIS n’a pas accepté la requête (HTTP {status}). Téléchargez le profil sur son site, puis téléversez-le ici.
    terrain_unreadable: La réponse n’est pas un profil d’horizon en JSON. PVGIS est peut-être en maintenance, ou un élément de votre réseau a répondu à sa place.
    terrain_too_large: La réponse est bien trop volumineuse pour un profil d’horizon et n’a pas été lue.
    skyline_over_sea: PVGIS n’a pas de terrain pour ces coordonnées, car sa carte les place en mer. Vérifiez-les, ou téléchargez le profil d’un point un peu plus dans les terres.
    skyline_pvgis_error: 'PVGIS a envoyé une erreur au lieu d’un profil : {text}'
    skyline_wrong_count: 'La ligne {line} ne correspond pas aux {count} hauteurs de la liste : {text}. Vérifiez qu’il n’en manque aucune et qu’elles font un tour complet.'
