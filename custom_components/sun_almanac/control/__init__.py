"""The only code that acts on the entities of other integrations.

| Files | Job |
| --- | --- |
| `switch`, `follow`, `shade` | The actions. They only place orders. |
| `orders`, `commands`, `request` | Seeing an order through, by `rules/orders.py` |
| `shading`, `shade_call`, `shaded_cover` | Shading, by `rules/shading.py` |
| `reports`, `other_commands`, `lock_outs`, `callers` | What we listen to |
| `not_obeying`, `call_checks`, `findings` | Repairs |
| `wiring`, `dependencies` | Putting these together |
"""
