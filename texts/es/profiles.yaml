options:
  error:
    skyline_too_large: El perfil ocupa más de {limit}.
    skyline_too_many_points: El perfil tiene más de {limit} puntos.
    skyline_not_text: No es un archivo de texto sin formato. Guarda el perfil como CSV, texto o JSON.
    skyline_unknown_json: El JSON no contiene exactamente un perfil del horizonte de PVGIS. Usa la descarga de la herramienta de horizonte de PVGIS o líneas con acimut y altura.
    skyline_no_points: El perfil no tiene puntos. Indica un acimut y una altura por línea, como 90 12.
    skyline_bad_row: 'La línea {line} no se puede leer como un punto: {text}. Corrígela o pon # delante de un título o una nota.'
    skyline_out_of_range: 'La línea {line} está fuera de rango: {text}. Primero va el acimut, de −180 a 360 grados, y luego la altura, de −90 a 90.'
    skyline_conflict: 'La línea {line} da otra altura a la dirección de la línea {other_line}: {text}. Quita una de las dos. Para una pared, ponlas seguidas, entre los demás puntos.'
    skyline_unclear_columns: 'La línea {line} no indica qué números son acimuts y cuáles alturas: {text}. Indica un acimut y una altura en cada línea.'
    skyline_unclear_comma: 'La coma de la línea {line} puede ser decimal o separar dos números: {text}. Usa puntos decimales para una lista de alturas, o un espacio entre el acimut y la altura.'
    skyline_upload_gone: El archivo subido ya no está disponible. Vuelve a subirlo.
    terrain_offline: No se puede contactar con PVGIS. Comprueba que Home Assistant tiene conexión y vuelve a intentarlo.
    terrain_timeout: PVGIS no ha respondido en {seconds} segundos. Inténtalo más tarde.
    terrain_rate_limited: PVGIS ha recibido demasiadas peticiones desde tu dirección de internet. Inténtalo dentro de un minuto.
    terrain_overloaded: PVGIS está saturado o fuera de servicio (HTTP {status}). Inténtalo más tarde.
    terrain_refused: PVGIS no ha aceptado la petición (HTTP {status}). Descarga el perfil de su web y súbelo aquí.
    terrain_unreadable: La respuesta no es un perfil del horizonte en JSON. Puede que PVGIS esté en mantenimiento o que haya respondido algo de tu red.
    terrain_too_large: La respuesta es demasiado grande para un perfil del horizonte y no se ha leído.
    skyline_over_sea: PVGIS no tiene terreno para estas coordenadas, porque en su mapa están en el mar. Compruébalas o descarga un perfil de un punto algo más tierra adentro.
    skyline_pvgis_error: 'PVGIS ha enviado un error en lugar de un perfil: {text}'
    skyline_wrong_count: 'La línea {line} no concuerda con las {count} alturas de la lista: {text}. Comprueba que no falta ninguna y que dan una vuelta completa.'
