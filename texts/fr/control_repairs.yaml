issues:
  not_obeying:
    title: « {name} » ne répond pas
    description: |-
      Sun Almanac a demandé à `{entity_id}` de changer d’état ou de bouger, sans résultat. Les commandes échouent, ou l’appareil reste tel quel.

      Essayez à la main. Si cela échoue aussi, vérifiez son alimentation, sa passerelle et son intégration ; toute erreur figure dans le journal. S’il bouge mais indique un mauvais état, vous pouvez ignorer cet avis.

      Cet avis disparaîtra de lui-même au prochain changement d’état.
  lock_out_unavailable:
    title: Un mouvement attend {entity_id}
    description: |-
      L’entité `{entity_id}` était activée lors de son dernier signal, et elle est maintenant indisponible. Elle retient un mouvement jusqu’à ce qu’elle se signale désactivée, pour qu’aucun volet ne se ferme sur une porte ouverte. Ce mouvement attend depuis une heure.

      Vérifiez sa pile et sa connexion. Si elle a disparu pour de bon, retirez-la des verrouillages ou des mises en attente de l’automatisation.
  no_position:
    title: « {name} » ne peut pas servir à l’ombrage
    description: |-
      L’ombrage envoie un volet à une position, puis le remet où il était. `{entity_id}` n’accepte pas de position, ou n’indique pas la sienne ; l’ombrage n’y touche donc pas.

      Certains volets n’indiquent leur position qu’après un premier mouvement ou un étalonnage. Si le vôtre ne le fait jamais, retirez-le de l’automatisation d’ombrage.
  action_missing_entity:
    title: « {name} » ne trouve pas {missing}
    description: '`{entity_id}` désigne l’entité `{missing}`, qui n’existe pas ou est désactivée. Elle est peut-être mal saisie, ou a été renommée. Modifiez l’automatisation et choisissez de nouveau l’entité.'
  call_missing_entity:
    title: Une action Sun Almanac attend {missing}
    description: Une action en cours désigne l’entité `{missing}`, qui n’existe pas ou est désactivée. Elle est peut-être mal saisie, ou a été renommée. Corrigez-la dans le script, ou là où l’action est appelée.
  target_unclassified:
    title: « {name} » déplace des ouvrants de type inconnu
    description: |-
      `{entity_id}` ouvre et ferme une pièce ou un étage. Ces ouvrants n’y indiquent pas ce qu’ils sont, et **bougent donc comme des stores** : {unclassified}

      Ouvrez les paramètres de chacun et réglez **Afficher en tant que**. Un store vénitien, un rideau, un store ou un volet continue de bouger. Une porte de garage, une porte, un portail, une fenêtre ou un auvent ne bouge alors plus.
  target_left_out:
    title: « {name} » laisse des ouvrants de côté
    description: |-
      `{entity_id}` ouvre et ferme une pièce ou un étage. Ces ouvrants **n’y bougent pas**, car chacun peut être le relais d’un garage ou un bureau réglable : {left_out}

      Ouvrez les paramètres de chacun et réglez **Afficher en tant que**. Un store vénitien, un rideau, un store ou un volet bouge alors. Tout le reste demeure immobile. Dans les deux cas, cet avis disparaît.
  target_switches:
    title: « {name} » allume et éteint aussi des interrupteurs
    description: |-
      `{entity_id}` commande une pièce ou un étage, y compris **tous les interrupteurs** qui s’y trouvent : {switches}

      Si l’un d’eux est un arroseur, la prise d’un congélateur ou autre chose qu’une lampe, modifiez l’automatisation et choisissez les lampes une à une. Si ce sont tous des lampes, vous pouvez ignorer cet avis.
  target_empty:
    title: « {name} » n’a rien à commander ni à déplacer
    description: |-
      Une cible de `{entity_id}` ne contient rien que l’action puisse utiliser. Elle a écarté : {passed_over}

      - **Les ouvrants** demandent l’état ouvert ou fermé, et non allumé ou éteint.
      - **Un volet affiché en tant que fenêtre**, porte ou auvent ne bouge pas avec sa pièce. Réglez **Afficher en tant que** dans ses paramètres, ou choisissez-le séparément.
      - **Une lampe sur une prise** ne suit une période que si vous la choisissez séparément.
  target_several:
    title: Vérifiez ce que « {name} » commande et déplace
    description: |-
      Les cibles de `{entity_id}` ne retiennent peut-être pas ce que vous attendez.

      - Ouvrants de type inconnu, qui **bougent comme des stores** : {unclassified}
      - Ouvrants qui **ne bougent pas**, car chacun peut être le relais d’un garage ou un bureau réglable : {left_out}
      - Interrupteurs **allumés et éteints** avec leur pièce, lampes ou non : {switches}
      - Écartés par une cible qui **ne retient rien** : {passed_over}

      Pour un ouvrant, réglez **Afficher en tant que** dans ses paramètres : avec une pièce, seuls bougent les stores vénitiens, rideaux, stores et volets. Ou modifiez l’automatisation et choisissez les entités une à une.
