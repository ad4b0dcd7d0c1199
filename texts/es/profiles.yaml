options:
  error:
    skyline_too_large: El perfil ocupa más de {limit}.
    skyline_too_many_points: El perfil tiene más de {limit} puntos.
    skyline_too_deep: El JSON tiene demasiados niveles para ser un perfil del horizonte.
    skyline_not_text: No es un archivo de texto sin formato. Guarda el perfil como CSV, texto o JSON.
    skyline_unknown_json: El JSON no contiene exactamente un perfil del horizonte de PVGIS. Usa la descarga de la herramienta de horizonte de PVGIS o líneas con acimut y altura.
    skyline_no_points: El perfil no tiene puntos. Indica un acimut y una altura por línea, como 90 12.
    skyline_bad_row: 'La línea {line} no se puede leer como un punto: {text}. Corrígela o pon # delante de un título o una nota.'
    skyline_out_of_range: 'La línea {line} está fuera de rango: {text}. Primero va el acimut, de −180 a 360 grados, y luego la altura, de −90 a 90.'
    skyline_conflict: 'La línea {line} da otra altura a la dirección de la línea {other_line}: {text}. Quita una de las dos o traza una pared con dos acimuts, como 90 y 90.1.'
    skyline_unclear_columns: 'La línea {line} no indica qué columnas contienen el acimut y la altura en grados: {text}. Deja solo esas dos o llámalas azimuth y height en un encabezado.'
    skyline_unclear_comma: 'La coma de la línea {line} puede ser decimal o separar dos números: {text}. Usa puntos decimales para una lista de alturas, o un espacio entre el acimut y la altura.'
    skyline_upload_gone: El archivo subido ya no está disponible. Vuelve a subirlo.
