<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-translator>Model-made: translated by a language model, and not reviewed by a native speaker. The terms follow Norma 3.1-IC.</extra-translator>
  <context>
    <name>CorridorDesigner</name>
    <message>
      <location filename="../../cli.py" />
      <source>--{option} was not used, since {name} is not among --{among}.</source>
      <translation>No se usó --{option}, porque {name} no está en --{among}.</translation>
    </message>
    <message>
      <location filename="../../cli.py" />
      <source>--scale was not used, since the short report has no sheets.</source>
      <translation>No se usó --scale, porque el informe breve no tiene hojas.</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Land</source>
      <translation>Suelo</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Land take</source>
      <translation>Ocupación</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Clearance</source>
      <translation>Desbroce</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Ground cleared</source>
      <translation>Terreno desbrozado</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Pavement</source>
      <translation>Firme</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>With its subgrade</source>
      <translation>Con su explanada</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Maintenance</source>
      <translation>Conservación</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>By length</source>
      <translation>Por longitud</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>By area</source>
      <translation>Por superficie</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Cut</source>
      <translation>Desmonte</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>{soil}, in the ground</source>
      <translation>{soil}, en banco</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Fill, reused</source>
      <translation>Terraplén, de la traza</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Compacted</source>
      <translation>Compactado</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Fill, borrowed</source>
      <translation>Terraplén, de préstamo</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Waste</source>
      <translation>Vertedero</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Loose</source>
      <translation>Esponjado</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Haul</source>
      <translation>Transporte</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Overhaul</source>
      <translation>Transporte adicional</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Slope stabilisation</source>
      <translation>Estabilización de taludes</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Face × height above the stable height</source>
      <translation>Superficie × altura sobre la altura estable</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Ground treatment</source>
      <translation>Tratamiento del terreno</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Bridges</source>
      <translation>Puentes</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Deck</source>
      <translation>Tablero</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Piers, by deck area × height</source>
      <translation>Pilas, por superficie de tablero × altura</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Abutments</source>
      <translation>Estribos</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Tunnels</source>
      <translation>Túneles</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Dug and lined</source>
      <translation>Excavado y revestido</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Widening for sight, as length of tunnel</source>
      <translation>Sobreancho por visibilidad, como longitud de túnel</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Portals</source>
      <translation>Boquillas</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Walls</source>
      <translation>Muros</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Face</source>
      <translation>Paramento</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Ends</source>
      <translation>Extremos</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Drainage</source>
      <translation>Drenaje</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Culverts, drop inlets and diversions</source>
      <translation>Obras de drenaje, pozos de caída y encauzamientos</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Crossings</source>
      <translation>Cruces</translation>
    </message>
    <message>
      <location filename="../../core/cost/terms.py" />
      <source>Avoided areas</source>
      <translation>Zonas a evitar</translation>
    </message>
    <message>
      <location filename="../../core/editing/editor.py" />
      <source>The vertex is too far from the rest of the road. Bring it nearer.</source>
      <translation>El vértice está demasiado lejos del resto del trazado. Acérquelo.</translation>
    </message>
    <message>
      <location filename="../../core/editing/editor.py" />
      <source>The vertex lies on its neighbour. Keep them apart, or remove one.</source>
      <translation>El vértice coincide con el contiguo. Sepárelos o quite uno.</translation>
    </message>
    <message>
      <location filename="../../core/editing/editor.py" />
      <source>The road would double back on itself. Turn with two vertices.</source>
      <translation>El trazado volvería sobre sí mismo. Gire con dos vértices.</translation>
    </message>
    <message>
      <location filename="../../core/editing/editor.py" />
      <source>This vertex is locked. Unlock it first.</source>
      <translation>Este vértice está bloqueado. Desbloquéelo antes.</translation>
    </message>
    <message>
      <location filename="../../core/editing/editor.py" />
      <source>A curve would be {length} too long for its tangent. Give it more room, or a smaller radius.</source>
      <translation>Una curva rebasaría su recta en {length}. Déjele más sitio o ciérrela.</translation>
    </message>
    <message>
      <location filename="../../core/editing/editor.py" />
      <source>A grade change would pass its neighbour. Keep it between the two.</source>
      <translation>Un cambio de rasante rebasaría al contiguo. Manténgalo entre los dos.</translation>
    </message>
    <message>
      <location filename="../../core/editing/editor.py" />
      <source>A grade would be steeper than {grade}. Keep the vertex nearer to its neighbours' height.</source>
      <translation>Una rasante superaría el {grade}. Acerque el vértice a la cota de los contiguos.</translation>
    </message>
    <message>
      <location filename="../../core/editing/pricer.py" />
      <source>The road goes where the DEM has no heights.</source>
      <translation>El trazado sale del terreno con cotas.</translation>
    </message>
    <message>
      <location filename="../../core/editing/pricer.py" />
      <source>The side slopes never meet the ground.</source>
      <translation>Los taludes no llegan a cortar el terreno.</translation>
    </message>
    <message>
      <location filename="../../core/editing/pricer.py" />
      <source>Two curves overlap.</source>
      <translation>Dos curvas se solapan.</translation>
    </message>
    <message>
      <location filename="../../core/editing/reoptimising.py" />
      <source>Let the search choose the radii</source>
      <translation>Deje que la búsqueda elija los radios</translation>
    </message>
    <message>
      <location filename="../../core/editing/reoptimising.py" />
      <source>Let the search choose the radii, and move the road any distance</source>
      <translation>Deje que la búsqueda elija los radios y que el trazado se aparte sin límite</translation>
    </message>
    <message>
      <location filename="../../core/editing/reoptimising.py" />
      <source>Let the road move any distance</source>
      <translation>Deje que el trazado se aparte sin límite</translation>
    </message>
    <message>
      <location filename="../../core/editing/savings.py" />
      <source>{amount} over its life</source>
      <translation>{amount} en su vida útil</translation>
    </message>
    <message>
      <location filename="../../core/editing/savings.py" />
      <source>The cost of "{name}" is a guess. {reason}</source>
      <translation>El coste de «{name}» es una conjetura. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/editing/savings.py" />
      <source>"{cheaper}" costs the same as "{costlier}".</source>
      <translation>«{cheaper}» cuesta lo mismo que «{costlier}».</translation>
    </message>
    <message>
      <location filename="../../core/editing/savings.py" />
      <source>"{cheaper}" is cheaper than "{costlier}" by {amount}, but does not meet the rules.</source>
      <translation>«{cheaper}» es más barata que «{costlier}» en {amount}, pero no cumple las reglas.</translation>
    </message>
    <message>
      <location filename="../../core/editing/savings.py" />
      <source>"{cheaper}" saves {amount} on "{costlier}", which is {share}.</source>
      <translation>«{cheaper}» ahorra {amount} frente a «{costlier}», un {share}.</translation>
    </message>
    <message>
      <location filename="../../core/editing/savings.py" />
      <source>The road is priced as it stands. {reason}</source>
      <translation>El trazado se valora tal cual. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/appraisal.py" />
      <source>The models of speed and of crashes are for two-lane roads, and this one is {width} wide. Its users' costs are rough.</source>
      <translation>Los modelos de velocidad y de accidentes son para carreteras de dos carriles, y esta tiene {width} de ancho. Sus costes de los usuarios son aproximados.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/appraisal.py" />
      <source>Traffic reaches {daily} vehicles a day. The model of crashes holds up to {most}, and queues are not counted, so users' costs may be too low.</source>
      <translation>El tráfico llega a {daily} vehículos al día. El modelo de accidentes vale hasta {most} y no se cuentan las colas, así que los costes de los usuarios pueden quedarse cortos.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/appraisal.py" />
      <source>{name} has a radius under {radius} or a grade over {grade}. That is outside the range of the model of speed, so its travel time is rough.</source>
      <translation>{name} tiene un radio menor de {radius} o una pendiente mayor del {grade}. Eso queda fuera del rango del modelo de velocidad, así que su tiempo de viaje es aproximado.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/comparison.py" />
      <source>There is no comparison with doing nothing. {why}</source>
      <translation>No hay comparación con no hacer nada. {why}</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/comparison.py" />
      <source>The existing road's grades come from terrain with cells of {cell}, and may be too steep. They account for {amount} of the benefit of a new road.</source>
      <translation>Las pendientes de la carretera existente proceden de un terreno con celdas de {cell}, y pueden ser excesivas. Explican {amount} del beneficio de una carretera nueva.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/comparison.py" />
      <source>{name} joins other places than the first road, so it is not compared with doing nothing.</source>
      <translation>{name} une otros lugares que la primera carretera, así que no se compara con no hacer nada.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/comparison.py" />
      <source>{name} is slower than the existing road, so less traffic may move to it than is assumed.</source>
      <translation>{name} es más lenta que la carretera existente, así que puede pasar a ella menos tráfico del supuesto.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/crossings.py" />
      <source>Clearance over {layer}</source>
      <translation>Gálibo sobre {layer}</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/crossings.py" />
      <source>Clearance under {layer}</source>
      <translation>Gálibo bajo {layer}</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/crossings.py" />
      <source>Step in height at {layer}</source>
      <translation>Desnivel en {layer}</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/crossings.py" />
      <source>Skew at {layer}</source>
      <translation>Esviaje en {layer}</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage.py" />
      <source>Culverts, by opening × length</source>
      <translation>Obras de drenaje, por sección × longitud</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage.py" />
      <source>Drop inlets, by opening × drop</source>
      <translation>Pozos de caída, por sección × caída</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage.py" />
      <source>Diversions, at their mean price</source>
      <translation>Encauzamientos, a su precio medio</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage.py" />
      <source>Height beyond the cover or freeboard</source>
      <translation>Altura sobre el recubrimiento o el resguardo</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage.py" />
      <source>Earthworks clear of river beds</source>
      <translation>Explanaciones fuera del lecho de los ríos</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage_notes.py" />
      <source>{name} runs for {length} on ground so flat that it may be water, first at station {station}. If it is, give it as a lake under drainage, and run again.</source>
      <translation>{name} discurre {length} por un terreno tan llano que puede ser agua, desde el P.K. {station}. Si lo es, indíquelo como lago en el drenaje y vuelva a calcular.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage_notes.py" />
      <source>Culverts or bridges of {name} may be too small: {count}, the first at station {station}. The edge of the DEM cuts off their catchments. Use a DEM that reaches further upstream.</source>
      <translation>Obras de drenaje de {name} quizá insuficientes: {count}, la primera en el P.K. {station}. El borde del MDE corta sus cuencas. Use un MDE que llegue más aguas arriba.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage_notes.py" />
      <source>At station {station}, {name} crosses a river that drains {catchment} with no bridge of full height, since a terminal or a via point keeps the road low. Give that point more height, or move it from the river.</source>
      <translation>En el P.K. {station}, {name} cruza un río con una cuenca de {catchment} sin un puente de altura suficiente, porque un extremo o un punto de paso le impide subir. Dé más altura a ese punto o aléjelo del río.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/drainage_notes.py" />
      <source>At station {station}, {name} crosses {layer} on a culvert, but the DEM gives it a catchment of {catchment}. Give that layer as streams under drainage, to have its openings sized.</source>
      <translation>En el P.K. {station}, {name} cruza {layer} con una obra de drenaje, pero el MDE le da una cuenca de {catchment}. Indique esa capa como arroyos en el drenaje para que se dimensionen sus obras.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{name} leaves the known ground, so its earthwork is a guess.</source>
      <translation>{name} sale del terreno conocido, así que su movimiento de tierras es una conjetura.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{name} lies up to {depth} from the ground, at station {station}. It is priced as earthwork, where an engineer would consider a bridge or a tunnel.</source>
      <translation>{name} se separa hasta {depth} del terreno, en el P.K. {station}. Se valora como movimiento de tierras, donde un ingeniero estudiaría un puente o un túnel.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{name} runs along {layer} and covers {length} of it, which would have to be diverted. That is priced at {price}.</source>
      <translation>{name} discurre a lo largo de {layer} y cubre {length}, que habría que desviar. Eso se valora en {price}.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{name} passes the end of a line of {layer}, first at station {station}, with no crossing there. If the real line continues, extend it and run again.</source>
      <translation>{name} pasa junto al extremo de una línea de {layer}, por primera vez en el P.K. {station}, sin cruzarla allí. Si la línea continúa en realidad, prolónguela y vuelva a calcular.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{layer} gives no price for {share} of the land take of {name} ({area}), which costs the default of {price}.</source>
      <translation>{layer} no da precio al {share} de la ocupación de {name} ({area}), que se paga al precio por defecto de {price}.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{file} does not give the top of "{soil}" under {length} of {name}, first at station {station}. That stratum is priced as absent there.</source>
      <translation>{file} no da el techo de «{soil}» bajo {length} de {name}, a partir del P.K. {station}. Allí se valora como si ese estrato no existiera.</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Height above the flood level</source>
      <translation>Altura sobre la cota de inundación</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Side slopes meet the ground</source>
      <translation>Los taludes cortan el terreno</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Clear of restricted areas</source>
      <translation>Fuera de las zonas prohibidas</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>On ground with a height</source>
      <translation>Sobre terreno con cotas</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Inside the study area</source>
      <translation>Dentro del área de estudio</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Clear of itself</source>
      <translation>Sin solaparse consigo mismo</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_costs.py" />
      <source>Land take, at its mean price</source>
      <translation>Ocupación, a su precio medio</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_costs.py" />
      <source>{layer}, at their mean price</source>
      <translation>{layer}, a su precio medio</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_costs.py" />
      <source>Overbridges: deck</source>
      <translation>Pasos superiores: tablero</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_costs.py" />
      <source>Overbridges: abutments</source>
      <translation>Pasos superiores: estribos</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_costs.py" />
      <source>{layer}, under the earthworks</source>
      <translation>{layer}, bajo la explanación</translation>
    </message>
    <message>
      <location filename="../../core/evaluator/site_costs.py" />
      <source>Land take inside them, at its mean price</source>
      <translation>Ocupación dentro de ellas, a su precio medio</translation>
    </message>
    <message>
      <location filename="../../core/example/__init__.py" />
      <source>Old road (synthetic)</source>
      <translation>Carretera actual (sintética)</translation>
    </message>
    <message>
      <location filename="../../core/example/__init__.py" />
      <source>The example cannot be written to {path} ({reason}). Close any program that has it open, or choose another folder.</source>
      <translation>No se puede escribir el ejemplo en {path} ({reason}). Cierre el programa que lo tenga abierto o elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../core/example/town.py" />
      <source>Town (synthetic)</source>
      <translation>Pueblo (sintético)</translation>
    </message>
    <message>
      <location filename="../../core/example/town.py" />
      <source>Nature reserve (synthetic)</source>
      <translation>Reserva natural (sintética)</translation>
    </message>
    <message>
      <location filename="../../core/export/corridor_map.py" />
      <source>Estimated extra whole-life cost of the best road through each place</source>
      <translation>Sobrecoste estimado en la vida útil de la mejor carretera por cada lugar</translation>
    </message>
    <message>
      <location filename="../../core/export/corridor_map.py" />
      <source>Estimated extra cost of the best road through each place</source>
      <translation>Sobrecoste estimado de la mejor carretera por cada lugar</translation>
    </message>
    <message>
      <location filename="../../core/export/ifc/project.py" />
      <source>Corridor study</source>
      <translation>Estudio de corredores</translation>
    </message>
    <message>
      <location filename="../../core/export/ifc/project.py" />
      <source>Two curves of {name} overlap at station {station}, so it cannot be written as IFC. Move them apart, or leave that format out.</source>
      <translation>Dos curvas de {name} se solapan en el P.K. {station}, y no se puede escribir como IFC. Sepárelas u omita ese formato.</translation>
    </message>
    <message>
      <location filename="../../core/export/ifc/project.py" />
      <source>NOT ADMISSIBLE. This design breaks: {rules}.</source>
      <translation>NO ADMISIBLE. Este trazado incumple: {rules}.</translation>
    </message>
    <message>
      <location filename="../../core/export/landxml.py" />
      <source>The curves of {name} overlap, so it cannot be written as LandXML. Move them apart, or leave that format out.</source>
      <translation>Las curvas de {name} se solapan, así que no se puede escribir en LandXML. Sepárelas o prescinda de ese formato.</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Ground</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Road</source>
      <translation>Carretera</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Vertical curve</source>
      <translation>Acuerdo vertical</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Fill</source>
      <translation>Terraplén</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Opening for water</source>
      <translation>Paso de agua</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>{name}: profile, heights × {times}</source>
      <translation>{name}: perfil longitudinal, cotas × {times}</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Grade</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Kv</source>
      <translation>Kv</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/road.py" />
      <source>R {radius}</source>
      <translation>R {radius}</translation>
    </message>
    <message>
      <location filename="../../core/export/layers/structures.py" />
      <source>Overbridge</source>
      <translation>Paso superior</translation>
    </message>
    <message>
      <location filename="../../core/export/layout_drawings.py" />
      <source>Stations {first} to {last}</source>
      <translation>Del P.K. {first} al {last}</translation>
    </message>
    <message>
      <location filename="../../core/export/layout_drawings.py" />
      <source>Match line {station}</source>
      <translation>Línea de corte {station}</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Result (JSON)</source>
      <translation>Resultado (JSON)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Map layers</source>
      <translation>Capas del mapa</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Report (PDF)</source>
      <translation>Informe (PDF)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Alignment (LandXML)</source>
      <translation>Trazado (LandXML)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Drawing (DXF)</source>
      <translation>Dibujo (DXF)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Tables (Excel)</source>
      <translation>Tablas (Excel)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Tables (CSV)</source>
      <translation>Tablas (CSV)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Surfaces (GeoTIFF)</source>
      <translation>Superficies (GeoTIFF)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Alignment (IFC 4.3)</source>
      <translation>Eje (IFC 4.3)</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Corridor map</source>
      <translation>Mapa de corredores</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>The format "{name}" is not known. Choose from {formats}.</source>
      <translation>No se conoce el formato «{name}». Elija entre {formats}.</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>{path} is not a folder that can be written to. Choose another.</source>
      <translation>{path} no es una carpeta en la que se pueda escribir. Elija otra.</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>{path} is an input of this run, and would be overwritten. Choose another folder.</source>
      <translation>{path} es un dato de este cálculo y se sobrescribiría. Elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>{path} is open in QGIS or another program, or was when that crashed. Close it there, or choose another folder.</source>
      <translation>{path} está abierto en QGIS o en otro programa, o lo estaba cuando este falló. Ciérrelo allí o elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>The results cannot be written to {path} ({reason}). Close any program that has them open, free some space, or choose another folder.</source>
      <translation>No se pueden escribir los resultados en {path} ({reason}). Cierre el programa que los tenga abiertos, libere espacio o elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>{area} at about {price}</source>
      <translation>{area} a unos {price}</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Its land costs {money} more, for {own} against {other}.</source>
      <translation>Su suelo cuesta {money} más, por {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Its land costs {money} less, for {own} against {other}.</source>
      <translation>Su suelo cuesta {money} menos, por {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Pavement and maintenance</source>
      <translation>Firme y conservación</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Pavement and maintenance cost {money} more, for {own} of road against {other}.</source>
      <translation>El firme y la conservación cuestan {money} más, por {own} de carretera frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Pavement and maintenance cost {money} less, for {own} of road against {other}.</source>
      <translation>El firme y la conservación cuestan {money} menos, por {own} de carretera frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Earthworks</source>
      <translation>Movimiento de tierras</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Earthworks cost {money} more, to dig and fill {own} against {other}.</source>
      <translation>El movimiento de tierras cuesta {money} más, por excavar y terraplenar {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Earthworks cost {money} less, to dig and fill {own} against {other}.</source>
      <translation>El movimiento de tierras cuesta {money} menos, por excavar y terraplenar {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Structures</source>
      <translation>Estructuras</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Bridges, tunnels and walls cost {money} more, for {own} of them against {other}.</source>
      <translation>Los puentes, túneles y muros cuestan {money} más, por {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Bridges, tunnels and walls cost {money} less, for {own} of them against {other}.</source>
      <translation>Los puentes, túneles y muros cuestan {money} menos, por {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Crossings cost {money} more, for {own} of them against {other}.</source>
      <translation>Los cruces cuestan {money} más, por ser {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Crossings cost {money} less, for {own} of them against {other}.</source>
      <translation>Los cruces cuestan {money} menos, por ser {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Drainage costs {money} more, for {own} channels crossed against {other}.</source>
      <translation>El drenaje cuesta {money} más, con {own} cauces cruzados frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Drainage costs {money} less, for {own} channels crossed against {other}.</source>
      <translation>El drenaje cuesta {money} menos, con {own} cauces cruzados frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>The charge for entering avoided areas is {money} higher: {own} against {other}.</source>
      <translation>El cargo por entrar en zonas a evitar es {money} mayor: {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>The charge for entering avoided areas is {money} lower: {own} against {other}.</source>
      <translation>El cargo por entrar en zonas a evitar es {money} menor: {own} frente a {other}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>No design here meets every rule, so none can be recommended.</source>
      <translation>Ningún trazado cumple todas las reglas, así que no se puede recomendar ninguno.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>{name} is the cheapest to build, at {total}.</source>
      <translation>{name} es la más barata de construir, con {total}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>{name} is the cheapest that meets every rule, at {total}.</source>
      <translation>{name} es el más barato de los que cumplen todas las reglas, con {total}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>{name} meets every rule, and costs {total}.</source>
      <translation>{name} cumple todas las reglas y cuesta {total}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>Its largest item is "{item}", at {share}.</source>
      <translation>Su mayor partida es «{item}», con el {share}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>It is {length} long, takes {area} of land, and needs {cut} of cut and {fill} of fill.</source>
      <translation>Mide {length}, ocupa {area} de suelo y necesita {cut} de desmonte y {fill} de terraplén.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>{name} costs about the same as {best}.</source>
      <translation>{name} cuesta casi lo mismo que {best}.</translation>
    </message>
    <message>
      <location filename="../../core/export/reasons.py" />
      <source>{name} costs {money} ({share}) more than {best}.</source>
      <translation>{name} cuesta {money} ({share}) más que {best}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/cover.py" />
      <source>The logo {path} was not found. Choose a PNG or JPEG file.</source>
      <translation>No se encontró el logotipo {path}. Elija un archivo PNG o JPEG.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/cover.py" />
      <source>The logo {path} cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>El logotipo {path} no se puede leer como imagen. Elija un archivo PNG o JPEG.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Corridor Designer</source>
      <translation>Corridor Designer</translation>
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>{title} · page {number}</source>
      <translation>{title} · página {number}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Synthetic example: the terrain is made up.</source>
      <translation>Ejemplo sintético: el terreno es inventado.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Terrain: {file}</source>
      <translation>Terreno: {file}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Read this with the notes from page 2.</source>
      <translation>Léase con las notas, desde la página 2.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Read this with the notes at the end.</source>
      <translation>Léase con las notas del final.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>Station</source>
      <translation>P.K.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>Curvature</source>
      <translation>Curvatura</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>Superelevation</source>
      <translation>Peralte</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>L {length}, Kv {kv}</source>
      <translation>L {length}, Kv {kv}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>L {length}</source>
      <translation>L {length}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>R {radius}, clothoids {length}</source>
      <translation>R {radius}, clotoides {length}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bearings.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/block.py" />
      <source>Restricted area</source>
      <translation>Zona prohibida</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/block.py" />
      <source>No height</source>
      <translation>Sin cota</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/crossings.py" />
      <source>closed</source>
      <translation>cortada</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/crossings.py" />
      <source>junction</source>
      <translation>enlace</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/crossings.py" />
      <source>at grade</source>
      <translation>a nivel</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/crossings.py" />
      <source>culvert, {height} below</source>
      <translation>obra de drenaje, {height} por debajo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/crossings.py" />
      <source>clearance {height}</source>
      <translation>gálibo {height}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/crossings.py" />
      <source>overbridge, {length}</source>
      <translation>paso superior, {length}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/overview.py" />
      <source>Scale {scale} on {paper} paper</source>
      <translation>Escala {scale} en papel {paper}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/plan.py" />
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/plan.py" />
      <source>End</source>
      <translation>Final</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/plan.py" />
      <source>Curve {number}</source>
      <translation>Curva {number}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/price_classes.py" />
      <source>Land at {price}</source>
      <translation>Suelo a {price}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/price_classes.py" />
      <source>Land at {low} to {high}</source>
      <translation>Suelo de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/profile.py" />
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/profile.py" />
      <source>Flood level {level}</source>
      <translation>Cota de inundación {level}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>Bridge, {length}</source>
      <translation>Puente, {length}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>Tunnel, {length}</source>
      <translation>Túnel, {length}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>Wall, {length}</source>
      <translation>Muro, {length}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Top of a stratum</source>
      <translation>Techo de un estrato</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Left edge</source>
      <translation>Borde izquierdo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Right edge</source>
      <translation>Borde derecho</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Curvature, left turns up</source>
      <translation>Curvatura, izquierda hacia arriba</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Road on another sheet</source>
      <translation>Trazado de otra hoja</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Bridge</source>
      <translation>Puente</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Tunnel</source>
      <translation>Túnel</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Retaining wall</source>
      <translation>Muro de contención</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Restricted, but for a bridge or tunnel</source>
      <translation>Prohibida, salvo en puente o túnel</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Avoided area</source>
      <translation>Zona a evitar</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Outside the study area</source>
      <translation>Fuera del área de estudio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>No height, or terrain not read</source>
      <translation>Sin cota, o terreno no leído</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Flood area</source>
      <translation>Zona inundable</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Flood level, with freeboard</source>
      <translation>Cota de inundación, con resguardo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Route today</source>
      <translation>Itinerario actual</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Channel</source>
      <translation>Cauce</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>River, which needs a bridge</source>
      <translation>Río, que requiere un puente</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Existing road</source>
      <translation>Carretera existente</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Railway</source>
      <translation>Ferrocarril</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Watercourse</source>
      <translation>Cauce</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Minor road, track or path</source>
      <translation>Carretera menor, camino o senda</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Bridge over the road</source>
      <translation>Puente sobre la carretera</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Kept clear</source>
      <translation>Gálibo libre</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Road crossing</source>
      <translation>Cruce de carretera</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Railway crossing</source>
      <translation>Cruce de ferrocarril</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Watercourse crossing</source>
      <translation>Cruce de cauce</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Line closed</source>
      <translation>Vía cortada</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Via point</source>
      <translation>Punto de paso</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Borrow pit</source>
      <translation>Préstamo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Tip</source>
      <translation>Vertedero</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>A rule is broken</source>
      <translation>Se incumple una regla</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Short of sight distance</source>
      <translation>Visibilidad insuficiente</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Ground: {name}</source>
      <translation>Terreno: {name}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/drawing/terrain.py" />
      <source>Contours every {interval}</source>
      <translation>Curvas de nivel cada {interval}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Summary and map</source>
      <translation>Resumen y mapa</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Plan-and-profile sheets</source>
      <translation>Planos de planta y perfil</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Whole profile</source>
      <translation>Perfil completo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Cross-sections</source>
      <translation>Perfiles transversales</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Mass haul</source>
      <translation>Diagrama de masas</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Quantities and costs</source>
      <translation>Mediciones y costes</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Compliance</source>
      <translation>Cumplimiento</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Design review</source>
      <translation>Revisión del trazado</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Impacts</source>
      <translation>Afecciones</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Inputs and prices</source>
      <translation>Datos y precios</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>A4</source>
      <translation>A4</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>A3</source>
      <translation>A3</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Tabloid</source>
      <translation>Tabloide</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>The short report has fixed parts. Ask for it, or choose parts: not both.</source>
      <translation>El informe breve tiene partes fijas. Pídalo o elija partes, pero no ambas cosas.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>The report cannot have the parts "{asked}". Choose one or more of {parts}.</source>
      <translation>El informe no puede tener las partes «{asked}». Elija una o varias de {parts}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>The paper "{paper}" is not known. Choose from {papers}.</source>
      <translation>No se conoce el papel «{paper}». Elija entre {papers}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>The sheets cannot be drawn at 1:{scale}. Choose a scale from 1:{large} to 1:{small}.</source>
      <translation>Los planos no se pueden dibujar a 1:{scale}. Elija una escala entre 1:{large} y 1:{small}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/paper/flow.py" />
      <source>{heading} (continued)</source>
      <translation>{heading} (continuación)</translation>
    </message>
    <message>
      <location filename="../../core/export/report/paper/scales.py" />
      <source>1:{scale} (1 inch = {length})</source>
      <translation>1:{scale} (1 pulgada = {length})</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/appraisal.py" />
      <source>Appraisal</source>
      <translation>Evaluación</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/appraisal.py" />
      <source>The trade-off: lower and further left is better</source>
      <translation>El compromiso: mejor cuanto más abajo y a la izquierda</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/appraisal.py" />
      <source>Cost to build</source>
      <translation>Coste de construcción</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Sight available</source>
      <translation>Visibilidad disponible</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Needed to stop</source>
      <translation>Distancia de parada</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Stopping sight distance</source>
      <translation>Visibilidad de parada</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>It was not studied, as the preset gives no stopping distance.</source>
      <translation>No se estudió, porque la plantilla no da distancia de parada.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>A driver can see far enough to stop everywhere, both ways.</source>
      <translation>Hay visibilidad de parada en todo el trazado, en ambos sentidos.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Towards the end</source>
      <translation>Hacia el final</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Towards the start</source>
      <translation>Hacia el inicio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Usable cut less fill, from the start</source>
      <translation>Desmonte aprovechable menos terraplén, desde el inicio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>After borrow and waste</source>
      <translation>Tras préstamos y vertedero</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Hauled towards the end</source>
      <translation>Transportado hacia el final</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Hauled towards the start</source>
      <translation>Transportado hacia el inicio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Borrow</source>
      <translation>Préstamo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>The curve rises through cut and falls through fill, in compacted volume. Cut that fills its own cross-section is not hauled, and cut unfit for fill is left out.</source>
      <translation>La curva sube en desmonte y baja en terraplén, en volumen compactado. El desmonte que rellena su propia sección no se transporta, y el no apto para terraplén no se cuenta.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>It takes {area} of land, at a cost of {cost}.</source>
      <translation>Ocupa {area} de suelo, con un coste de {cost}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>It enters no avoided area.</source>
      <translation>No entra en ninguna zona a evitar.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>No parcels are listed, as the land is not priced by polygons.</source>
      <translation>No se relacionan parcelas, porque el suelo no se valora por polígonos.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>The {count} that cost least</source>
      <translation>Las {count} de menor coste</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>These roads began as given designs, which are needed to repeat the run.</source>
      <translation>Estos trazados partieron de otros dados, que hacen falta para repetir el cálculo.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>The same version, files, values and seed give the same roads again.</source>
      <translation>Con la misma versión, archivos, valores y semilla se obtienen los mismos trazados.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>The site and the search are listed as a scenario file has them, in metres.</source>
      <translation>El emplazamiento y la búsqueda figuran como en un archivo de escenario, en metros.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Site</source>
      <translation>Ámbito</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Search</source>
      <translation>Búsqueda</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Input</source>
      <translation>Dato</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Height unit</source>
      <translation>Unidad de cota</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Zero is ground</source>
      <translation>El cero es terreno</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>CRS of the points</source>
      <translation>SRC de los puntos</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Bearing at the start</source>
      <translation>Azimut en el inicio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Grade at the start</source>
      <translation>Inclinación en el inicio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Bearing at the end</source>
      <translation>Azimut en el final</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Grade at the end</source>
      <translation>Inclinación en el final</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Land price</source>
      <translation>Precio del suelo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Study area</source>
      <translation>Área de estudio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Structures allowed</source>
      <translation>Estructuras permitidas</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Driving side</source>
      <translation>Lado de circulación</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Lines to cross</source>
      <translation>Líneas que cruzar</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Zone of ground</source>
      <translation>Zona de terreno</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Affected</source>
      <translation>Afectados</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Preset</source>
      <translation>Plantilla</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Scenario format</source>
      <translation>Formato del escenario</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Corridor Designer version</source>
      <translation>Versión de Corridor Designer</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Alternatives</source>
      <translation>Alternativas</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Objective</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Effort</source>
      <translation>Esfuerzo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Curves</source>
      <translation>Curvas</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Grade changes</source>
      <translation>Cambios de rasante</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Longest road</source>
      <translation>Trazado más largo</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Continued from the first page</source>
      <translation>Viene de la primera página</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>How sure is the ranking?</source>
      <translation>¿Es seguro el orden?</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Rules and design review</source>
      <translation>Reglas y revisión del trazado</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Broken rules: {broken}. Serious findings: {serious}. Other findings, which the full report lists: {others}.</source>
      <translation>Reglas incumplidas: {broken}. Observaciones graves: {serious}. Otras observaciones, que recoge el informe completo: {others}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Price or error</source>
      <translation>Precio o error</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>As given</source>
      <translation>Valor dado</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Lowest tried</source>
      <translation>Mínimo probado</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Highest tried</source>
      <translation>Máximo probado</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Ranking changes at</source>
      <translation>El orden cambia en</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>In favour of</source>
      <translation>A favor de</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Design speed</source>
      <translation>Velocidad de proyecto</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Unit prices</source>
      <translation>Precios unitarios</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Traffic</source>
      <translation>Tráfico</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Top, from a raster</source>
      <translation>Techo, de un ráster</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Stratum: {name}</source>
      <translation>Estrato: {name}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Shortest</source>
      <translation>Mínima</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Longest</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Clothoids by radius</source>
      <translation>Clotoides según el radio</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Section</source>
      <translation>Sección</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Crossfall</source>
      <translation>Pendiente transversal</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Sight</source>
      <translation>Visibilidad</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/profiles.py" />
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/profiles.py" />
      <source>Profile, heights exaggerated {factor} times</source>
      <translation>Perfil longitudinal, con las cotas exageradas {factor} veces</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/quantities.py" />
      <source>Length is in plan. Cut is measured in the ground, fill and borrow as compacted, and waste as loose. Each figure is rounded on its own.</source>
      <translation>La longitud es en planta. El desmonte se mide en banco, el terraplén y el préstamo compactados, y el vertedero esponjado. Cada cifra se redondea por separado.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/quantities.py" />
      <source>Quantities</source>
      <translation>Mediciones</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/quantities.py" />
      <source>Costs</source>
      <translation>Costes</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/review.py" />
      <source>Cars (V85)</source>
      <translation>Turismos (V85)</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/review.py" />
      <source>Loaded truck</source>
      <translation>Camión cargado</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/review.py" />
      <source>Speed</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/review.py" />
      <source>Height</source>
      <translation>Cota</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/sections.py" />
      <source>Seen towards the end of the road. Heights are not exaggerated, and each scale is true on {paper} paper. Structures are sketched, not designed.</source>
      <translation>Vistos hacia el final del trazado. Las cotas no se exageran, y cada escala es exacta en papel {paper}. Las estructuras son esquemas, no están proyectadas.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/sections.py" />
      <source>Road {road} · ground {ground} · cut {cut} · fill {fill}</source>
      <translation>Rasante {road} · terreno {ground} · desmonte {cut} · terraplén {fill}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>Match line</source>
      <translation>Línea de corte</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>At 1:{scale} the report would have over {most} sheets. Choose a larger number for the scale, or larger paper.</source>
      <translation>A 1:{scale} el informe tendría más de {most} hojas. Elija un denominador mayor o un papel más grande.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>Plan and profile, sheet {number} of {count}</source>
      <translation>Planta y perfil, hoja {number} de {count}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>Alignment</source>
      <translation>Trazado</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>See sheet {number}</source>
      <translation>Véase la hoja {number}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/short.py" />
      <source>Comparison</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>These notes go on: read all {count} from the next page.</source>
      <translation>Estas notas siguen: lea las {count} a partir de la página siguiente.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>What each costs</source>
      <translation>Lo que cuesta cada uno</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>{length} long</source>
      <translation>{length} de longitud</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Breaks the rules</source>
      <translation>Incumple las reglas</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>The ranking is uncertain: within the range of prices, values and ground heights that was tried, another road may be the best over its life. The notes say how.</source>
      <translation>La clasificación no es segura: dentro del rango de precios, valores y cotas del terreno que se probó, otra carretera puede ser la mejor en su vida útil. Las notas dicen cómo.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>The best over its life stays so over the whole range of prices, values and ground heights that was tried.</source>
      <translation>La mejor en su vida útil lo sigue siendo en todo el rango de precios, valores y cotas del terreno que se probó.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>The cheapest stays the cheapest over the whole range of prices and ground heights that was tried.</source>
      <translation>El más barato lo sigue siendo en todo el intervalo de precios y cotas del terreno que se probó.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>The ranking is uncertain: within the range of prices and ground heights that was tried, another road may be the cheapest. The notes say how.</source>
      <translation>El orden no es seguro: dentro del intervalo de precios y cotas del terreno que se probó, otro trazado puede ser el más barato. Las notas explican cómo.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Stretches of {name} where a driver cannot see far enough to stop: {count}.</source>
      <translation>Tramos de {name} sin visibilidad de parada: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Why they differ</source>
      <translation>Por qué difieren</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>In brief</source>
      <translation>En resumen</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>What is worth building</source>
      <translation>Qué merece la pena construir</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Continued after the notes.</source>
      <translation>Sigue tras las notas.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/title_block.py" />
      <source>Horizontal {scale}</source>
      <translation>Horizontal {scale}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/title_block.py" />
      <source>Vertical {scale}</source>
      <translation>Vertical {scale}</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/title_block.py" />
      <source>True on {paper} paper, printed at full size</source>
      <translation>Exacta en papel {paper}, impreso a tamaño real</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Road, where the ground hides it</source>
      <translation>Carretera, oculta por el terreno</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>The roads in the landscape</source>
      <translation>Los trazados en el paisaje</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Looking along a grid bearing of {bearing}.</source>
      <translation>Vista con un azimut de {bearing}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Vertical exaggeration {factor}×.</source>
      <translation>Exageración vertical de {factor}×.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Contours every {interval}.</source>
      <translation>Curvas de nivel cada {interval}.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/report.py" />
      <source>NOT ADMISSIBLE: {names}. A design that breaks a rule cannot be built as drawn, and its cost cannot be compared.</source>
      <translation>NO ADMISIBLE: {names}. Un trazado que incumple una regla no se puede construir tal como se dibuja, y su coste no es comparable.</translation>
    </message>
    <message>
      <location filename="../../core/export/report/report.py" />
      <source>"{rule}" at {station}</source>
      <translation>«{rule}» en {station}</translation>
    </message>
    <message>
      <location filename="../../core/export/surface.py" />
      <source>The cell size of the surfaces must be from {least} to {most}. Choose another.</source>
      <translation>El tamaño de celda de las superficies debe estar entre {least} y {most}. Elija otro.</translation>
    </message>
    <message>
      <location filename="../../core/export/surface.py" />
      <source>{name}: finished ground</source>
      <translation>{name}: terreno terminado</translation>
    </message>
    <message>
      <location filename="../../core/export/surface.py" />
      <source>{name}: fill (+) and cut (−)</source>
      <translation>{name}: terraplén (+) y desmonte (−)</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>{name} costs {build} to build, and {users} over {years} years in travel time, driving, crashes and CO₂.</source>
      <translation>{name} cuesta {build} de construir, y {users} a lo largo de {years} años en tiempo de viaje, conducción, accidentes y CO₂.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>On these figures, {name} is worth building.</source>
      <translation>Con estas cifras, merece la pena construir {name}.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>On these figures, no road here pays for itself.</source>
      <translation>Con estas cifras, ninguna de estas carreteras se amortiza.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>On these figures, {name} is a close call against doing nothing.</source>
      <translation>Con estas cifras, {name} queda muy igualada con no hacer nada.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>{name} costs {build} to build, and over {years} years it adds {benefit} to the cost of travel time, driving, crashes and CO₂ on the existing road.</source>
      <translation>{name} cuesta {build} de construir, y en {years} años añade {benefit} al coste en tiempo de viaje, conducción, accidentes y CO₂ de la carretera existente.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>{name} costs {build} to build. Against keeping the existing road, it saves {benefit} over {years} years in travel time, driving, crashes and CO₂, at today's value.</source>
      <translation>{name} cuesta {build} de construir. Frente a mantener la carretera existente, ahorra {benefit} en {years} años en tiempo de viaje, conducción, accidentes y CO₂, a valor de hoy.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>That is {ratio} times its cost: a gain of about {net}.</source>
      <translation>Eso es {ratio} veces su coste: una ganancia de unos {net}.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>That falls about {net} short of its cost.</source>
      <translation>Faltan unos {net} para cubrir su coste.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>A car's trip takes {new} in place of {old}.</source>
      <translation>El viaje en coche dura {new} en lugar de {old}.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>This assumes {daily} vehicles a day, of which {share} move to the new road.</source>
      <translation>Se suponen {daily} vehículos al día, de los que el {share} pasa a la nueva carretera.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>No amount of traffic would make it pay.</source>
      <translation>Ningún volumen de tráfico la haría rentable.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>It pays for itself from about {daily} vehicles a day.</source>
      <translation>Se amortiza a partir de unos {daily} vehículos al día.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>Noise, air and quieter streets are not counted, and the supplied values of time, fuel and crashes are placeholders.</source>
      <translation>No se cuentan el ruido, el aire ni la calma de las calles, y los valores suministrados de tiempo, combustible y accidentes son provisionales.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>{name} costs {more} more to build than {other}, but saves {saved} more in use.</source>
      <translation>Construir {name} cuesta {more} más que {other}, pero ahorra {saved} más en su uso.</translation>
    </message>
    <message>
      <location filename="../../core/export/worth.py" />
      <source>{name} is both the cheapest to build and the best over its life.</source>
      <translation>{name} es a la vez la más barata de construir y la mejor en su vida útil.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/elements.py" />
      <source>{name} has shapes that cannot be moved as they are. Changes start from its nearest fit, which deviates by up to {plan} in plan and {height} in height.</source>
      <translation>{name} tiene formas que no se pueden mover tal cual. Los cambios parten de su ajuste más próximo, que se aparta hasta {plan} en planta y {height} en cota.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/fit.py" />
      <source>The line doubles back on itself {distance} from its start. Fix it there.</source>
      <translation>La línea vuelve sobre sí misma a {distance} de su inicio. Corríjala ahí.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/fitter.py" />
      <source>The profile of {name} was fitted to the line's heights. The largest deviation is {size}, at station {station}.</source>
      <translation>La rasante de {name} se ajustó a las cotas de la línea. La desviación máxima es de {size}, en el P.K. {station}.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/fitter.py" />
      <source>The profile of {name} follows the ground, as an existing road's does, smoothed to the accuracy of the terrain and to the design speed. It is farthest from the ground, by {size}, at station {station}. Its earthwork is not what was built.</source>
      <translation>La rasante de {name} sigue el terreno, como la de una carretera existente, suavizada según la precisión del terreno y la velocidad de proyecto. Donde más se aparta del terreno, {size}, es en el P.K. {station}. Su movimiento de tierras no es el que se construyó.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/fitter.py" />
      <source>The line and the heights of {name} are too coarse to judge these rules, so check them against a survey: {rules}.</source>
      <translation>La línea y las cotas de {name} son demasiado imprecisas para juzgar estas reglas; compruébelas con un levantamiento: {rules}.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/fitter.py" />
      <source>{name} was read as a traced road and fitted to the line, so its radii and clothoids are estimates. The largest deviation is {size}, at station {station}.</source>
      <translation>{name} se leyó como una carretera calcada y se ajustó a la línea, así que sus radios y clotoides son estimados. La mayor desviación es {size}, en el P.K. {station}.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/fitter.py" />
      <source>{name} was read as a sketch, and rounds the corners of the line as little as the rules allow. The largest deviation is {size}, at station {station}. To keep to the line, give it as an existing road.</source>
      <translation>{name} se leyó como un croquis, y redondea los vértices de la línea lo menos que permiten las reglas. La mayor desviación es {size}, en el P.K. {station}. Para ceñirse a la línea, indíquela como carretera existente.</translation>
    </message>
    <message>
      <location filename="../../core/fitting/fitter.py" />
      <source>{name} has slight bends where a side of the line is longer than a tangent may be.</source>
      <translation>{name} tiene curvas suaves donde un lado de la línea supera la recta máxima.</translation>
    </message>
    <message>
      <location filename="../../core/geometry/stationing.py" />
      <source>{back} back = {ahead} ahead</source>
      <translation>{back} atrás = {ahead} adelante</translation>
    </message>
    <message>
      <location filename="../../core/gis/areas.py" />
      <source>Points and open lines of {name} have no area, and were left out: {count}, the first at {place}.</source>
      <translation>Los puntos y las líneas abiertas de {name} no tienen superficie, y se omitieron: {count}, el primero en {place}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/areas.py" />
      <source>Closed lines of {name} that open ones join were read as loops of a network, with no inside. If they are areas, give them a layer of their own.</source>
      <translation>Las líneas cerradas de {name} a las que se unen otras abiertas se leyeron como anillos de una red, sin interior. Si son recintos, póngalas en una capa propia.</translation>
    </message>
    <message>
      <location filename="../../core/gis/areas.py" />
      <source>Closed lines of {name} were read as the areas inside them.</source>
      <translation>Las líneas cerradas de {name} se leyeron como los recintos que encierran.</translation>
    </message>
    <message>
      <location filename="../../core/gis/burn.py" />
      <source>The site cannot be laid on a grid ({reason}). Free some memory, or lower {setting}.</source>
      <translation>No se puede llevar el emplazamiento a una malla ({reason}). Libere memoria o reduzca {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/crs.py" />
      <source>The CRS "{crs}" is not known. Give an authority code such as EPSG:25829, or WKT.</source>
      <translation>No se conoce el SRC «{crs}». Indique un código como EPSG:25829, o WKT.</translation>
    </message>
    <message>
      <location filename="../../core/gis/crs.py" />
      <source>Coordinates in "{source}" cannot be turned into "{target}". Give every input a CRS that is tied to the Earth.</source>
      <translation>Las coordenadas en «{source}» no se pueden transformar a «{target}». Dé a cada dato un SRC ligado a la Tierra.</translation>
    </message>
    <message>
      <location filename="../../core/gis/filters.py" />
      <source>The filter "{filter}" does not work on {path}. Write it as an SQL condition on: {fields}.</source>
      <translation>El filtro «{filter}» no funciona en {path}. Escríbalo como una condición SQL sobre: {fields}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/filters.py" />
      <source>The filter "{filter}" matches nothing in {path}. Check its spelling and capitals, or leave the layer out.</source>
      <translation>El filtro «{filter}» no encuentra nada en {path}. Revise la ortografía y las mayúsculas, o quite la capa.</translation>
    </message>
    <message>
      <location filename="../../core/gis/filters.py" />
      <source>{path} stores the accents of "{word}" in two ways, so a filter would miss some features. Retype those values, or filter on another field.</source>
      <translation>{path} guarda los acentos de «{word}» de dos formas, así que un filtro pasaría por alto algunos objetos. Vuelva a escribir esos valores o filtre por otro campo.</translation>
    </message>
    <message>
      <location filename="../../core/gis/height_units.py" />
      <source>{path} gives its heights in "{unit}", and its vertical CRS in another unit. Fix the one that is wrong.</source>
      <translation>{path} da sus cotas en «{unit}» y su SRC vertical en otra unidad. Corrija la que esté mal.</translation>
    </message>
    <message>
      <location filename="../../core/gis/height_units.py" />
      <source>{path} states its own height unit, which is not "{unit}". Leave {setting} unset, or fix the file.</source>
      <translation>{path} indica su propia unidad de cota, que no es «{unit}». Quite {setting} o corrija el archivo.</translation>
    </message>
    <message>
      <location filename="../../core/gis/height_units.py" />
      <source>{path} is not in metres in plan and does not state the unit of its heights. Set {setting} to m, ft or us-ft.</source>
      <translation>{path} no está en metros en planta y no indica la unidad de sus cotas. Ponga m, ft o us-ft en {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/mosaic.py" />
      <source>The tiles of {name} lie on different grids, and were resampled to the finest. Check that their heights are on one datum.</source>
      <translation>Las hojas de {name} tienen mallas distintas, y se remuestrearon a la más fina. Compruebe que sus cotas tienen el mismo datum.</translation>
    </message>
    <message>
      <location filename="../../core/gis/mosaic.py" />
      <source>{name} has several bands, and the first was read. Set {setting} for another.</source>
      <translation>{name} tiene varias bandas y se leyó la primera. Indique {setting} para leer otra.</translation>
    </message>
    <message>
      <location filename="../../core/gis/opening.py" />
      <source>The CRS of {path} is in degrees, but its coordinates are not. Give it its true CRS, or set its {setting}.</source>
      <translation>El SRC de {path} está en grados, pero sus coordenadas no. Asígnele su SRC verdadero, o indíquelo en {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/opening.py" />
      <source>The layer {path} has no CRS. Give it one, or set its {setting}.</source>
      <translation>La capa {path} no tiene SRC. Asígnele uno, o indíquelo en {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/overlay.py" />
      <source>Two shapes of the site cannot be overlaid ({reason}). Run Fix Geometries on the vector layers, or move a terminal slightly.</source>
      <translation>No se pueden superponer dos geometrías del emplazamiento ({reason}). Ejecute Corregir geometrías en las capas vectoriales, o mueva un poco un extremo.</translation>
    </message>
    <message>
      <location filename="../../core/gis/raster.py" />
      <source>The raster {path} does not say where it lies. Georeference it, or warp it to a GeoTIFF.</source>
      <translation>El ráster {path} no indica dónde está. Georreferéncielo o conviértalo en un GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../../core/gis/raster.py" />
      <source>{path} has no band {band}. Set {setting} to {count} or less.</source>
      <translation>{path} no tiene la banda {band}. Ponga en {setting} {count} o menos.</translation>
    </message>
    <message>
      <location filename="../../core/gis/raster.py" />
      <source>The raster {path} is damaged. Download or create it again.</source>
      <translation>El ráster {path} está dañado. Vuelva a obtenerlo o a generarlo.</translation>
    </message>
    <message>
      <location filename="../../core/gis/raster.py" />
      <source>It is unclear which raster of {path} to read. Set "sublayer" to {names}.</source>
      <translation>No está claro qué ráster de {path} hay que leer. Ponga en "sublayer" {names}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/raster.py" />
      <source>{path} cannot be read as a raster. Save it as a GeoTIFF.</source>
      <translation>{path} no se puede leer como ráster. Guárdelo como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../../core/gis/raster.py" />
      <source>{path} is a raster, which has no "field", "sublayer" or "filter". Leave them out.</source>
      <translation>{path} es un ráster, que no tiene "field", "sublayer" ni "filter". Quítelos.</translation>
    </message>
    <message>
      <location filename="../../core/gis/shapes.py" />
      <source>{name} cannot be placed in the working CRS. Check its CRS, and clip it to the site.</source>
      <translation>{name} no se puede situar en el SRC de trabajo. Revise su SRC y recórtelo al emplazamiento.</translation>
    </message>
    <message>
      <location filename="../../core/gis/tables.py" />
      <source>Of the layers in {name}, "{sublayer}" was read, as no other has shapes of the kind that is needed.</source>
      <translation>De las capas de {name} se leyó «{sublayer}», pues ninguna otra tiene geometrías del tipo necesario.</translation>
    </message>
    <message>
      <location filename="../../core/gis/tables.py" />
      <source>It is unclear which layer of {path} to read. Set "sublayer" to {names}.</source>
      <translation>No está claro qué capa de {path} hay que leer. Ponga en "sublayer" {names}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/tables.py" />
      <source>{path} is a raster. Choose a layer of polygons.</source>
      <translation>{path} es un ráster. Elija una capa de polígonos.</translation>
    </message>
    <message>
      <location filename="../../core/gis/tables.py" />
      <source>{path} cannot be read as a raster or a vector layer. Save it as a GeoTIFF or a GeoPackage.</source>
      <translation>{path} no se puede leer como ráster ni como capa vectorial. Guárdelo como GeoTIFF o GeoPackage.</translation>
    </message>
    <message>
      <location filename="../../core/gis/vector.py" />
      <source>{path} is a vector layer, which has no "band" or "nodata". Leave them out.</source>
      <translation>{path} es una capa vectorial, que no tiene "band" ni "nodata". Quítelos.</translation>
    </message>
    <message>
      <location filename="../../core/gis/vector.py" />
      <source>The layer {path} is damaged. Download or create it again.</source>
      <translation>La capa {path} está dañada. Vuelva a obtenerla o a generarla.</translation>
    </message>
    <message>
      <location filename="../../core/gis/vector.py" />
      <source>Features of {name} with no readable coordinates were left out: {count}, the first with the id {id}.</source>
      <translation>Se omitieron objetos de {name} sin coordenadas legibles: {count}, el primero con el id {id}.</translation>
    </message>
    <message>
      <location filename="../../core/gis/vector.py" />
      <source>{path} has no field "{field}". Write {fields}.</source>
      <translation>{path} no tiene el campo «{field}». Escriba {fields}.</translation>
    </message>
    <message>
      <location filename="../../core/model/appraisal.py" />
      <source>Travel time</source>
      <translation>Tiempo de viaje</translation>
    </message>
    <message>
      <location filename="../../core/model/appraisal.py" />
      <source>Fuel</source>
      <translation>Combustible</translation>
    </message>
    <message>
      <location filename="../../core/model/appraisal.py" />
      <source>Other running costs</source>
      <translation>Otros costes de operación</translation>
    </message>
    <message>
      <location filename="../../core/model/appraisal.py" />
      <source>Crashes</source>
      <translation>Accidentes</translation>
    </message>
    <message>
      <location filename="../../core/model/appraisal.py" />
      <source>Carbon</source>
      <translation>Carbono</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Channels from</source>
      <translation>Cauces desde</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Water from less ground than this is left to the side ditches.</source>
      <translation>El agua de una superficie menor se deja a las cunetas.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Drop inlets up to</source>
      <translation>Pozos de caída hasta</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>A smaller channel may be led down under the road. The road must rise over a larger one.</source>
      <translation>Un cauce menor puede hacerse bajar bajo la carretera. Sobre uno mayor, la carretera debe elevarse.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Bridges from</source>
      <translation>Puentes desde</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>A channel that drains this much is a river, which only a bridge may cross.</source>
      <translation>Un cauce con esta cuenca es un río, que solo puede cruzarse con un puente.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Opening for 1 km²</source>
      <translation>Sección para 1 km²</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Talbot's formula: the opening is this × (catchment in km²) to the power of the exponent.</source>
      <translation>Fórmula de Talbot: la sección es este valor × (cuenca en km²) elevada al exponente.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Exponent</source>
      <translation>Exponente</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>How the opening grows with the catchment.</source>
      <translation>Cómo crece la sección con la cuenca.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Cover</source>
      <translation>Recubrimiento</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>From the top of a culvert to the road.</source>
      <translation>Desde la clave de una obra de drenaje hasta la rasante.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Freeboard</source>
      <translation>Resguardo</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>From a river's flood to the deck above it.</source>
      <translation>Desde la avenida de un río hasta el tablero que lo cruza.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Culvert</source>
      <translation>Obra de drenaje</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>By its opening × its length.</source>
      <translation>Por su sección × su longitud.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Diversion</source>
      <translation>Encauzamiento</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>A lined channel in place of one that the road runs along, by its opening × its length.</source>
      <translation>Un canal revestido en lugar de un cauce que la carretera ocupa, por su sección × su longitud.</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>Drop inlet</source>
      <translation>Pozo de caída</translation>
    </message>
    <message>
      <location filename="../../core/model/drainage.py" />
      <source>With the deeper trench and outfall, by the culvert's opening × how far it is sunk.</source>
      <translation>Con la zanja y el desagüe más profundos, por la sección de la obra × lo que se rebaja.</translation>
    </message>
    <message>
      <location filename="../../core/model/freedom.py" />
      <source>The distance that a road may move must be {least} or more. To keep the plan as it is, optimise the profile alone.</source>
      <translation>La distancia que puede apartarse un trazado debe ser de {least} o más. Para conservar la planta, optimice solo el alzado.</translation>
    </message>
    <message>
      <location filename="../../core/model/freedom.py" />
      <source>A lock is on a curve or a grade change that {name} does not have. Count from 0.</source>
      <translation>Hay un bloqueo en una curva o un cambio de rasante que {name} no tiene. Cuente desde 0.</translation>
    </message>
    <message>
      <location filename="../../core/model/limits.py" />
      <source>{name} has more than {features} features or {vertices} vertices near the road. Dissolve or simplify it, or lower {setting}.</source>
      <translation>{name} tiene más de {features} objetos o {vertices} vértices cerca del trazado. Disuelva o simplifique la capa, o reduzca {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Pavement, left</source>
      <translation>Firme, izquierda</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>From the axis to the left edge.</source>
      <translation>Del eje al borde izquierdo.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Pavement, right</source>
      <translation>Firme, derecha</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>From the axis to the right edge.</source>
      <translation>Del eje al borde derecho.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Crossfall, left</source>
      <translation>Bombeo, izquierda</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Positive falls away from the axis.</source>
      <translation>Si es positivo, baja desde el eje.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Crossfall, right</source>
      <translation>Bombeo, derecha</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Cut slope</source>
      <translation>Talud de desmonte</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>The angle of a cutting's side above the horizontal.</source>
      <translation>El ángulo del talud de un desmonte sobre la horizontal.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Fill slope</source>
      <translation>Talud de terraplén</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>The angle of an embankment's side below the horizontal.</source>
      <translation>El ángulo del talud de un terraplén bajo la horizontal.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Extra land</source>
      <translation>Franja adicional</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Bought on each side, beyond the catch point.</source>
      <translation>Se adquiere a cada lado, más allá de la arista de la explanación.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Shortest run-off</source>
      <translation>Transición mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Superelevation is gained along the clothoid, or over this length if that is longer.</source>
      <translation>El peralte se gana a lo largo de la clotoide, o en esta longitud si es mayor.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Turned width</source>
      <translation>Anchura de giro</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>From the axis of rotation to the lane's edge, for the edge gradient.</source>
      <translation>Del eje de giro al borde del carril, para la pendiente del borde.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Run-off on the arc</source>
      <translation>Transición en el arco</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>The share of it that lies on a curve with no clothoids.</source>
      <translation>La parte de ella que cae en una curva sin clotoides.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Height between benches</source>
      <translation>Altura entre bermas</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>In a side slope.</source>
      <translation>En un talud.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Bench width</source>
      <translation>Anchura de berma</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Each level step in a side slope.</source>
      <translation>Cada escalón horizontal de un talud.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Ditch depth</source>
      <translation>Profundidad de cuneta</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Below the pavement's edge, wherever the ground is higher.</source>
      <translation>Bajo el borde del firme, donde el terreno queda más alto.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Ditch bottom</source>
      <translation>Fondo de cuneta</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>The width of its flat bottom; 0 for a V.</source>
      <translation>El ancho de su fondo plano; 0 si es triangular.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Deck depth</source>
      <translation>Canto del tablero</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>From a bridge's surface to its underside.</source>
      <translation>De la superficie de un puente a su cara inferior.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Wall footing</source>
      <translation>Cimiento del muro</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>The buried part, which is paid as face.</source>
      <translation>La parte enterrada, que se paga como paramento.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Tunnel height</source>
      <translation>Altura del túnel</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>From the road to the crown.</source>
      <translation>De la calzada a la clave.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Top, below ground</source>
      <translation>Techo, bajo el terreno</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>0 for the first stratum.</source>
      <translation>0 para el primer estrato.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Digging</source>
      <translation>Excavación</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Per volume in the ground.</source>
      <translation>Por volumen en banco.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Usable share</source>
      <translation>Parte aprovechable</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>The share of the cut that is fit for fill.</source>
      <translation>La parte del desmonte que es apta para terraplén.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Shrinkage</source>
      <translation>Coeficiente de paso</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Volume as compacted fill, per volume in the ground.</source>
      <translation>Volumen de terraplén compactado por volumen en banco.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Swell</source>
      <translation>Esponjamiento</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Volume as loose waste, per volume in the ground.</source>
      <translation>Volumen suelto en vertedero por volumen en banco.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>In this stratum, in place of the section's.</source>
      <translation>En este estrato, en lugar del de la sección.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>In this ground, in place of the section's.</source>
      <translation>En este terreno, en lugar del de la sección.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>On this ground, in place of the section's.</source>
      <translation>Sobre este terreno, en lugar del de la sección.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Extra price</source>
      <translation>Sobreprecio</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>For treating the ground under the earthworks. Bridges and tunnels do not pay it.</source>
      <translation>Por tratar el terreno bajo las explanaciones. Los puentes y los túneles no lo pagan.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>From catch point to catch point.</source>
      <translation>Entre las aristas de la explanación.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>With the subgrade.</source>
      <translation>Con la explanada.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Maintenance, by length</source>
      <translation>Conservación, por longitud</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Over the road's life, at present value.</source>
      <translation>Durante la vida de la carretera, en valor actual.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Maintenance, by area</source>
      <translation>Conservación, por superficie</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Of pavement, over its life, at present value.</source>
      <translation>Del firme, durante su vida, en valor actual.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>From the road's own cut.</source>
      <translation>Procedente del desmonte de la propia traza.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Brought from elsewhere.</source>
      <translation>Traído de fuera.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Cut that is dumped, by loose volume.</source>
      <translation>Desmonte que va a vertedero, por volumen esponjado.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Earthwork estimate</source>
      <translation>Estimación de tierras</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Steers the first stage of the paper's methods. It is in no reported cost.</source>
      <translation>Guía la primera fase de los métodos del artículo. No entra en ningún coste de los resultados.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Per volume of fill and kilometre, beyond the free haul.</source>
      <translation>Por volumen de terraplén y kilómetro, más allá del transporte incluido.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Free haul</source>
      <translation>Transporte incluido</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>How far the price of reused fill carries it.</source>
      <translation>La distancia que cubre el precio del terraplén procedente de la traza.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Per area of a side slope's face, and per unit of its height above the stable height.</source>
      <translation>Por superficie de talud, y por unidad de su altura sobre la altura estable.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Stable height</source>
      <translation>Altura estable</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>A side slope up to this needs no support.</source>
      <translation>Hasta esta altura un talud no necesita sostenimiento.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Per area of deck.</source>
      <translation>Por superficie de tablero.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Piers</source>
      <translation>Pilas</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Per area of deck and height above the ground.</source>
      <translation>Por superficie de tablero y altura sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Abutment</source>
      <translation>Estribo</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>At each end of a bridge.</source>
      <translation>En cada extremo de un puente.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Dug, lined and cleared of its spoil.</source>
      <translation>Excavado, revestido y desescombrado.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Portal</source>
      <translation>Boquilla</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>At each end of a tunnel.</source>
      <translation>En cada extremo de un túnel.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Wall</source>
      <translation>Muro</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Per area of face, with the footing.</source>
      <translation>Por superficie de paramento, con el cimiento.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Wall end</source>
      <translation>Extremo de muro</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>At each end of a wall.</source>
      <translation>En cada extremo de un muro.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Stopping distance</source>
      <translation>Distancia de parada</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>The same on any grade.</source>
      <translation>La misma con cualquier inclinación.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Braking friction</source>
      <translation>Rozamiento longitudinal</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>With the design speed and the grade, it gives the stopping distance.</source>
      <translation>Con la velocidad de proyecto y la inclinación, da la distancia de parada.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Reaction time</source>
      <translation>Tiempo de reacción</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Before braking begins.</source>
      <translation>Hasta que actúan los frenos.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Eye height</source>
      <translation>Altura del punto de vista</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Of the driver.</source>
      <translation>Del conductor.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Object height</source>
      <translation>Altura del obstáculo</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Of what must be seen on the road.</source>
      <translation>De lo que debe verse en la calzada.</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>Driver's path</source>
      <translation>Trayectoria del conductor</translation>
    </message>
    <message>
      <location filename="../../core/model/preset.py" />
      <source>In from the pavement's edge.</source>
      <translation>Hacia dentro desde el borde del firme.</translation>
    </message>
    <message>
      <location filename="../../core/model/refusal.py" />
      <source>{action}. A road then meets every rule.</source>
      <translation>{action}. Así hay un trazado que cumple todas las reglas.</translation>
    </message>
    <message>
      <location filename="../../core/model/refusal.py" />
      <source>This is a departure from the standard.</source>
      <translation>Esto supone apartarse de la norma.</translation>
    </message>
    <message>
      <location filename="../../core/model/refusal.py" />
      <source>{fault}, at {x}, {y} in {crs}.</source>
      <translation>{fault}, en {x}, {y} de {crs}.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least radius</source>
      <translation>Radio mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The tightest curve in plan.</source>
      <translation>La curva más cerrada en planta.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest clothoid</source>
      <translation>Clotoide mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Each of the two spirals that lead into and out of an arc.</source>
      <translation>Cada una de las dos curvas de acuerdo, a la entrada y a la salida de una curva circular.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Longest clothoid</source>
      <translation>Clotoide máxima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest tangent</source>
      <translation>Recta mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>A straight in plan, the first and the last included.</source>
      <translation>Una alineación recta en planta, incluidas la primera y la última.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Longest tangent</source>
      <translation>Recta máxima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least grade</source>
      <translation>Inclinación mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Up or down, so that the road drains.</source>
      <translation>En rampa o en pendiente, para que la calzada desagüe.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Greatest grade</source>
      <translation>Inclinación máxima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Up or down.</source>
      <translation>En rampa o en pendiente.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least Kv</source>
      <translation>Kv mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>A vertical curve's length divided by its change of grade.</source>
      <translation>La longitud de un acuerdo vertical dividida por su cambio de inclinación.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest straight grade</source>
      <translation>Rasante uniforme mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Between two vertical curves, or between one and a terminal.</source>
      <translation>Entre dos acuerdos verticales, o entre uno y un extremo.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least Kv, crest</source>
      <translation>Kv mínimo, convexo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>For a summit alone.</source>
      <translation>Solo para acuerdos convexos.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least Kv, sag</source>
      <translation>Kv mínimo, cóncavo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>For a dip alone.</source>
      <translation>Solo para acuerdos cóncavos.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest vertical curve</source>
      <translation>Acuerdo vertical mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>However small its change of grade.</source>
      <translation>Por pequeño que sea su cambio de inclinación.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest tangent, same turn</source>
      <translation>Recta mínima, mismo sentido</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Between two curves that turn the same way.</source>
      <translation>Entre dos curvas que giran en el mismo sentido.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Deepest cut</source>
      <translation>Desmonte máximo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>On the axis, and from the foot of a slope to its top.</source>
      <translation>En el eje, y del pie de un talud a su cabeza.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Highest fill</source>
      <translation>Terraplén máximo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest curve</source>
      <translation>Curva mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>With its clothoids. A shorter one looks like a kink.</source>
      <translation>Con sus clotoides. Una más corta parece un quiebro.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least deflection</source>
      <translation>Ángulo de giro mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The change of direction through a curve.</source>
      <translation>El cambio de dirección a lo largo de una curva.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Greatest ratio of radii</source>
      <translation>Relación máxima entre radios</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Of two curves that follow each other, so that the tighter is no surprise.</source>
      <translation>De dos curvas consecutivas, para que la más cerrada no sorprenda.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Ratio of radii, below</source>
      <translation>Relación entre radios, por debajo de</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The ratio is limited only if the smaller radius is under this.</source>
      <translation>La relación solo se limita si el radio menor es inferior a este.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Ratio of radii, within</source>
      <translation>Relación entre radios, a menos de</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The ratio is limited only if the tangent between the curves is under this.</source>
      <translation>La relación solo se limita si la recta entre las curvas es más corta que esto.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest end tangent</source>
      <translation>Recta extrema mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>For the first and the last, in place of the shortest tangent. The joined road continues.</source>
      <translation>Para la primera y la última, en lugar de la recta mínima. La carretera con la que se enlaza continúa.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest end grade</source>
      <translation>Rasante extrema mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>For the first and the last, in place of the shortest straight grade.</source>
      <translation>Para la primera y la última, en lugar de la rasante uniforme mínima.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least tied grade</source>
      <translation>Pendiente mínima de entronque</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>For a grade that is given at a terminal, in place of the least grade.</source>
      <translation>Para una pendiente dada en un extremo, en lugar de la pendiente mínima.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least change of grade</source>
      <translation>Cambio de pendiente mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>At a PVI. A smaller one is not worth building.</source>
      <translation>En un vértice de rasante. Uno menor no merece construirse.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Greatest mean grade</source>
      <translation>Pendiente media máxima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Over any long climb.</source>
      <translation>En cualquier rampa larga.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Long climb</source>
      <translation>Rampa larga</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The length for the mean grade.</source>
      <translation>La longitud para la pendiente media.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Greatest edge gradient</source>
      <translation>Pendiente máxima del borde</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Of the lane's edge against the axis, as the pavement turns into superelevation.</source>
      <translation>Del borde del carril respecto al eje, en la transición del peralte.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least drainage slope</source>
      <translation>Pendiente mínima de desagüe</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The steepest line on the pavement, where superelevation passes through level.</source>
      <translation>La línea de máxima pendiente de la calzada, donde el peralte se anula.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Stopping sight</source>
      <translation>Visibilidad de parada</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The share of the stopping distance that must be in view. Cuttings are widened for it.</source>
      <translation>La parte de la distancia de parada que debe verse. Los desmontes se ensanchan para ello.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Deepest cut on the axis</source>
      <translation>Desmonte máximo en el eje</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Below the ground.</source>
      <translation>Bajo el terreno.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Highest fill on the axis</source>
      <translation>Terraplén máximo en el eje</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Above the ground.</source>
      <translation>Sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least saving of a curve</source>
      <translation>Ahorro mínimo de una curva</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The search adds a curve only if that saves the cost of this much level road.</source>
      <translation>La búsqueda solo añade una curva si ahorra el coste de esta longitud de carretera llana.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least saving of a grade change</source>
      <translation>Ahorro mínimo de un cambio de rasante</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The search adds a grade change only if that saves the cost of this much level road.</source>
      <translation>La búsqueda solo añade un cambio de rasante si ahorra el coste de esta longitud de carretera llana.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least saving of a tight curve</source>
      <translation>Ahorro mínimo de una curva cerrada</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Of the cost of level road, along a curve of the least radius. At twice the radius it is a quarter of this.</source>
      <translation>Del coste de la carretera llana, a lo largo de una curva de radio mínimo. Con el doble de radio es la cuarta parte.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least saving of a steep grade</source>
      <translation>Ahorro mínimo de una pendiente fuerte</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Of the cost of level road, along the greatest grade. At half that grade it is a quarter of this.</source>
      <translation>Del coste de la carretera llana, a lo largo de la pendiente máxima. Con la mitad de pendiente es la cuarta parte.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest bridge</source>
      <translation>Puente mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Between its abutments.</source>
      <translation>Entre sus estribos.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest tunnel</source>
      <translation>Túnel mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Between its portals.</source>
      <translation>Entre sus boquillas.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Least cover</source>
      <translation>Montera mínima</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Ground above a tunnel's crown.</source>
      <translation>Terreno sobre la clave de un túnel.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Shortest wall</source>
      <translation>Muro mínimo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Along the road.</source>
      <translation>A lo largo de la carretera.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Highest wall</source>
      <translation>Altura máxima de muro</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>From the pavement's edge to the ground.</source>
      <translation>Del borde del firme al terreno.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Greatest tunnel grade</source>
      <translation>Pendiente máxima en túnel</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>In a long tunnel.</source>
      <translation>En un túnel largo.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Long tunnel</source>
      <translation>Túnel largo</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>The length above which its grade is limited.</source>
      <translation>La longitud a partir de la cual se limita su pendiente.</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>Walls at restricted areas</source>
      <translation>Muros junto a zonas prohibidas</translation>
    </message>
    <message>
      <location filename="../../core/model/rules.py" />
      <source>A wall replaces a slope whose land take would come this near to one.</source>
      <translation>Un muro sustituye al talud cuya ocupación quedaría a esta distancia de una de ellas.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Vehicles a day</source>
      <translation>Vehículos al día</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Between the two ends in the first year, both ways together.</source>
      <translation>Entre los dos extremos en el primer año, sumados ambos sentidos.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Trucks</source>
      <translation>Camiones</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Their share of the vehicles.</source>
      <translation>Su proporción entre los vehículos.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Growth a year</source>
      <translation>Crecimiento anual</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Of the traffic.</source>
      <translation>Del tráfico.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Years appraised</source>
      <translation>Años evaluados</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>From the road's opening.</source>
      <translation>Desde la apertura de la carretera.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Discount rate</source>
      <translation>Tasa de descuento</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Without inflation.</source>
      <translation>Sin inflación.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Car's time</source>
      <translation>Tiempo de un coche</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>For all who ride in it.</source>
      <translation>Para todos sus ocupantes.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Truck's time</source>
      <translation>Tiempo de un camión</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>With its driver and its load.</source>
      <translation>Con su conductor y su carga.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Fuel price</source>
      <translation>Precio del combustible</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Without tax.</source>
      <translation>Sin impuestos.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Running a car</source>
      <translation>Operación de un coche</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Tyres, repairs and wear.</source>
      <translation>Neumáticos, reparaciones y desgaste.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Running a truck</source>
      <translation>Operación de un camión</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Cost of a crash</source>
      <translation>Coste de un accidente</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>The mean of all, from damage only to fatal.</source>
      <translation>La media de todos, desde los de solo daños hasta los mortales.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Price of CO₂</source>
      <translation>Precio del CO₂</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>From building and from fuel.</source>
      <translation>De la construcción y del combustible.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>CO₂ of earthwork</source>
      <translation>CO₂ de las tierras</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Dug or borrowed.</source>
      <translation>Excavadas o de préstamo.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>CO₂ of pavement</source>
      <translation>CO₂ del firme</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>With its subgrade.</source>
      <translation>Con su explanada.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>CO₂ of a bridge</source>
      <translation>CO₂ de un puente</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>By the area of its deck.</source>
      <translation>Por superficie de tablero.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>CO₂ of a tunnel</source>
      <translation>CO₂ de un túnel</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Dug and lined.</source>
      <translation>Excavado y revestido.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>CO₂ of a wall</source>
      <translation>CO₂ de un muro</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>By the area of its face.</source>
      <translation>Por superficie de paramento.</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>Speed of cars</source>
      <translation>Velocidad de los coches</translation>
    </message>
    <message>
      <location filename="../../core/model/traffic.py" />
      <source>On the new road's straights. Automatic is 10 to 20 km/h above the design speed.</source>
      <translation>En las rectas de la nueva carretera. La automática supera en 10 a 20 km/h la velocidad de proyecto.</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>as long as the plan</source>
      <translation>de la misma longitud que la planta</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>a segment that starts where the one before it ends</source>
      <translation>un segmento que empiece donde acaba el anterior</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>segments that make a road of 1 m to 1,000 km</source>
      <translation>segmentos que formen una carretera de 1 m a 1.000 km</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>a clothoid between two different radii of one sign</source>
      <translation>una clotoide entre dos radios distintos del mismo signo</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>a segment that turns by no more than two circles</source>
      <translation>un segmento que no gire más de dos vueltas</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>a radius other than zero</source>
      <translation>un radio distinto de cero</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>the same as "start_grade", on a grade</source>
      <translation>igual que "start_grade", en una rasante uniforme</translation>
    </message>
    <message>
      <location filename="../../core/read/design_keys.py" />
      <source>joined to the grade before it by a curve, even of length 0</source>
      <translation>unida a la rasante anterior por un acuerdo, aunque sea de longitud 0</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>alignment</source>
      <translation>eje</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>profile</source>
      <translation>rasante</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>{name} does not say what CRS it is in. Give its CRS, such as EPSG:25829.</source>
      <translation>{name} no indica en qué SRC está. Indique su SRC, por ejemplo EPSG:25829.</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>{source} has no {kind} called "{name}". It has {known}.</source>
      <translation>{source} no tiene {kind} con el nombre «{name}». Tiene {known}.</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>clear of other structures, but for a wall opposite</source>
      <translation>una estructura que no se solape con otras, salvo con un muro del lado opuesto</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>from one station to a later one, both on the road</source>
      <translation>de un P.K. a otro posterior, ambos en el trazado</translation>
    </message>
    <message>
      <location filename="../../core/read/designs.py" />
      <source>left out, since only a wall has a side</source>
      <translation>omitido, pues solo un muro tiene lado</translation>
    </message>
    <message>
      <location filename="../../core/read/designs_file.py" />
      <source>a list of one design or more</source>
      <translation>una lista de uno o más trazados</translation>
    </message>
    <message>
      <location filename="../../core/read/designs_file.py" />
      <source>{source} states its own CRS, so the one given was not used.</source>
      <translation>{source} declara su propio SRC, así que no se usó el indicado.</translation>
    </message>
    <message>
      <location filename="../../core/read/designs_file.py" />
      <source>{source} has one profile for each road, so the name given for one was not used.</source>
      <translation>{source} tiene una sola rasante por carretera, así que no se usó el nombre indicado.</translation>
    </message>
    <message>
      <location filename="../../core/read/designs_file.py" />
      <source>vertices apart from each other and the terminals</source>
      <translation>una lista de vértices separados entre sí y de los extremos</translation>
    </message>
    <message>
      <location filename="../../core/read/designs_file.py" />
      <source>curves that make a road of up to 1,000 km</source>
      <translation>una lista de curvas que formen un trazado de hasta 1000 km</translation>
    </message>
    <message>
      <location filename="../../core/read/designs_file.py" />
      <source>in order of station, between the terminals</source>
      <translation>una lista en orden de P.K., entre los extremos</translation>
    </message>
    <message>
      <location filename="../../core/read/ground_keys.py" />
      <source>strata by "depth", as a zone takes no "top"</source>
      <translation>estratos por "depth", ya que una zona no admite "top"</translation>
    </message>
    <message>
      <location filename="../../core/read/ground_keys.py" />
      <source>The ground "{name}" has no strata, slopes or price of its own.</source>
      <translation>El terreno "{name}" no tiene estratos, taludes ni precio propios.</translation>
    </message>
    <message>
      <location filename="../../core/read/ground_keys.py" />
      <source>a layer with either a "price" or a "field" of prices</source>
      <translation>una capa con un "price" o con un "field" de precios</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>In {source}, {key} is {value}, but it must be {expected}.</source>
      <translation>En {source}, {key} es {value}, pero debe ser {expected}.</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>the content</source>
      <translation>el contenido</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>an object in braces</source>
      <translation>un objeto entre llaves</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>In {source}, the key "{key}" is not known. Remove it, or write {known}.</source>
      <translation>En {source}, no se conoce la clave "{key}". Quítela o escriba {known}.</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>In {source}, the key "{key}" is missing. Add it.</source>
      <translation>En {source} falta la clave "{key}". Añádala.</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>a list in square brackets</source>
      <translation>una lista entre corchetes</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>a list of no more than {most}</source>
      <translation>una lista de {most} como máximo</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>a number, without quotes</source>
      <translation>un número, sin comillas</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>from {least} to {most}</source>
      <translation>de {least} a {most}</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>a whole number</source>
      <translation>un número entero</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>some text in quotes</source>
      <translation>un texto entre comillas</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>true or false, without quotes</source>
      <translation>true o false, sin comillas</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>one of {choices}</source>
      <translation>uno de estos: {choices}</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>a path with forward slashes, or with doubled backslashes</source>
      <translation>una ruta con barras normales, o con barras invertidas dobles</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>{path} has a lone backslash ({reason}). Write paths with forward slashes, or double each backslash.</source>
      <translation>{path} tiene una barra invertida suelta ({reason}). Escriba las rutas con barras normales o duplique cada barra invertida.</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>{path} is not valid JSON ({reason}). Fix it there.</source>
      <translation>{path} no es JSON válido ({reason}). Corríjalo allí.</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>{source} was written by a later version. Update Corridor Designer to open it.</source>
      <translation>{source} se escribió con una versión posterior. Actualice Corridor Designer para abrirlo.</translation>
    </message>
    <message>
      <location filename="../../core/read/json_file.py" />
      <source>{path} gives the key "{key}" twice. Keep one.</source>
      <translation>{path} da dos veces la clave "{key}". Deje una.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/alignment.py" />
      <source>{name} is the alignment in {source} as it stands.</source>
      <translation>{name} es el eje de {source} tal cual.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/alignment.py" />
      <source>{name} has angle points, where it turns a corner with no curve: {count} in all. The sharpest is {angle}, at station {station}.</source>
      <translation>{name} tiene quiebros, donde gira sin curva: {count} en total. El mayor es de {angle}, en el P.K. {station}.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/alignment.py" />
      <source>The elements of {name} in {source} miss each other by up to {gap}, at station {station}. Each was left where it is.</source>
      <translation>Los elementos de {name} en {source} se separan entre sí hasta {gap}, en el P.K. {station}. Cada uno se dejó donde está.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/alignment.py" />
      <source>{source} gives no profile for {name}.</source>
      <translation>{source} no da el alzado de {name}.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/alignment.py" />
      <source>{source} has several profiles for {name}: {profiles}. "{profile}" was read. Choose another by its name.</source>
      <translation>{source} tiene varias rasantes para {name}: {profiles}. Se leyó «{profile}». Elija otra por su nombre.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/alignment.py" />
      <source>The profile of {name} in {source} covers less than half of it. Complete the profile, or leave it out to have one designed.</source>
      <translation>El alzado de {name} en {source} cubre menos de la mitad del eje. Complételo, o quítelo para que se proyecte uno.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/alignment.py" />
      <source>The profile of {name} in {source} runs only from {first} to {last}. Its first and last grades were extended to the ends.</source>
      <translation>El alzado de {name} en {source} solo va de {first} a {last}. Su primera y su última rasante se prolongaron hasta los extremos.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>has no {tag}</source>
      <translation>no tiene {tag}</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>has too few numbers</source>
      <translation>tiene muy pocos números</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>In {source}, the {tag} on line {line} {fault}. Fix it, or export the file again.</source>
      <translation>En {source}, el {tag} de la línea {line} {fault}. Corríjalo o exporte de nuevo el archivo.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>has "{text}" in place of a number</source>
      <translation>tiene «{text}» en lugar de un número</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>{path} is not valid XML ({reason}). Export it again.</source>
      <translation>{path} no es XML válido ({reason}). Vuelva a exportarlo.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>{path} is not LandXML. Export it in that format.</source>
      <translation>{path} no es LandXML. Expórtelo en ese formato.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>{source} holds too much. Export only the alignments that you need.</source>
      <translation>{source} contiene demasiado. Exporte solo los ejes que necesite.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/document.py" />
      <source>{source} declares XML entities, which LandXML does not need and which are not safe to read. Remove its DOCTYPE, or export it again.</source>
      <translation>{source} declara entidades XML, que LandXML no necesita y que no es seguro leer. Quite su DOCTYPE o vuelva a exportarlo.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/frame.py" />
      <source>has the unknown unit "{unit}"</source>
      <translation>tiene la unidad desconocida «{unit}»</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/frame.py" />
      <source>{source} says that it is in {own}, but was read in {crs}, as asked.</source>
      <translation>{source} indica que está en {own}, pero se leyó en {crs}, como se pidió.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/frame.py" />
      <source>{source} cannot be in {crs}, which is not a map grid. Give the projected CRS that it was drawn in.</source>
      <translation>{source} no puede estar en {crs}, que no es una proyección. Indique el SRC proyectado en el que se dibujó.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/horizontal.py" />
      <source>is too long for a road</source>
      <translation>es demasiado largo para una carretera</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/horizontal.py" />
      <source>ends {gap} from the point that its dimensions give</source>
      <translation>termina a {gap} de donde llevan sus dimensiones</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/horizontal.py" />
      <source>starts {gap} from the end of the element before it</source>
      <translation>empieza a {gap} del final del elemento anterior</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/horizontal.py" />
      <source>In {source}, the Alignment on line {line} ends where it starts. To price a ring, split it in two.</source>
      <translation>En {source}, el Alignment de la línea {line} acaba donde empieza. Para valorar un anillo, divídalo en dos.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/horizontal.py" />
      <source>is not a line, a curve or a spiral</source>
      <translation>no es una recta, una curva circular ni una curva de transición</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/horizontal.py" />
      <source>{source} has spirals of the type "{kind}". They were read as clothoids of the same lengths and radii.</source>
      <translation>{source} tiene espirales del tipo «{kind}». Se leyeron como clotoides de iguales longitudes y radios.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/reader.py" />
      <source>{path} has {count} alignments. Export from 1 to {most}.</source>
      <translation>{path} tiene {count} ejes. Exporte de 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/reader.py" />
      <source>{name} was left out. {reason}</source>
      <translation>Se omitió {name}. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/surface.py" />
      <source>The surface "{name}" of {path} has no visible faces. Export it with its points and faces.</source>
      <translation>La superficie «{name}» de {path} no tiene caras visibles. Expórtela con sus puntos y caras.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/surface.py" />
      <source>Faces of {name} that lack a valid point were left out, and are holes: {count}.</source>
      <translation>Se omitieron las caras de {name} a las que falta un punto válido, y quedan como huecos: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/surface.py" />
      <source>{name} has more than {most} faces. Export the surface as a DEM, and choose that.</source>
      <translation>{name} tiene más de {most} caras. Exporte la superficie como MDE y elija este.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/surface.py" />
      <source>{path} holds no surface. Export the ground as a TIN.</source>
      <translation>{path} no contiene ninguna superficie. Exporte el terreno como TIN.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/surface.py" />
      <source>It is unclear which surface of {path} is the ground. Set "sublayer" to {names}.</source>
      <translation>No está claro qué superficie de {path} es el terreno. Ponga en "sublayer" {names}.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/surface.py" />
      <source>{path} has several surfaces named "{name}". Export only the ground.</source>
      <translation>{path} tiene varias superficies llamadas «{name}». Exporte solo el terreno.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/vertical.py" />
      <source>is out of order of station</source>
      <translation>no sigue el orden de los P.K.</translation>
    </message>
    <message>
      <location filename="../../core/read/landxml/vertical.py" />
      <source>has fewer than two points</source>
      <translation>tiene menos de dos puntos</translation>
    </message>
    <message>
      <location filename="../../core/read/layer_keys.py" />
      <source>a number, or [least, most]</source>
      <translation>un número, o [mínimo, máximo]</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>{name} has no lines. Draw one, or choose another layer.</source>
      <translation>{name} no tiene líneas. Dibuje una o elija otra capa.</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>{name} has more than {most} lines. Select or filter those of the road.</source>
      <translation>{name} tiene más de {most} líneas. Seleccione o filtre las de la carretera.</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>The parts of the line {name} do not join end to end. Close its gaps, and remove any branch.</source>
      <translation>Las partes de la línea {name} no enlazan por sus extremos. Cierre los huecos y quite los ramales.</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>The line {name} ends where it starts. Draw it from end to end.</source>
      <translation>La línea {name} termina donde empieza. Dibújela de un extremo al otro.</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>A line of {name} was left out. {fault}</source>
      <translation>Se omitió una línea de {name}. {fault}</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>The heights in {name} were not used, as those from a GPS are often metres out.</source>
      <translation>No se usaron las cotas de {name}, pues las de un GPS suelen errar en metros.</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>The z values in {name} were not used where the altitude mode is not "absolute", as they are not heights there.</source>
      <translation>No se usaron los valores z de {name} cuyo modo de altitud no es "absolute", pues ahí no son cotas.</translation>
    </message>
    <message>
      <location filename="../../core/read/line_layer.py" />
      <source>Points and polygons of {name} were left out.</source>
      <translation>Se omitieron los puntos y polígonos de {name}.</translation>
    </message>
    <message>
      <location filename="../../core/read/migration.py" />
      <source>false, unless the file has "format": 2</source>
      <translation>false, salvo que el archivo tenga "format": 2</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_conflicts.py" />
      <source>The rule "{least}" is above "{most}", so no road can meet both. Change one.</source>
      <translation>La regla «{least}» es mayor que «{most}», así que ningún trazado puede cumplir ambas. Cambie una.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_conflicts.py" />
      <source>The rule "{rule}" fits no row of the clothoids by radius. Change it, or set "clothoid_by_radius" to "none".</source>
      <translation>La regla «{rule}» no encaja con ninguna fila de las clotoides según el radio. Cámbiela o ponga "none" en "clothoid_by_radius".</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_conflicts.py" />
      <source>Both a stopping distance and a braking friction are given. Set one to "none".</source>
      <translation>Se dan a la vez una distancia de parada y un rozamiento longitudinal. Ponga "none" en uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_conflicts.py" />
      <source>A braking friction gives no stopping distance without a speed. Set {setting}.</source>
      <translation>Un rozamiento longitudinal no da la distancia de parada sin una velocidad. Indique {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_conflicts.py" />
      <source>The braking friction is not above the greatest grade, so nothing could stop on it. Change one.</source>
      <translation>El rozamiento longitudinal no supera la inclinación máxima, así que nada podría detenerse en ella. Cambie uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_conflicts.py" />
      <source>The driver's path lies off the pavement. Bring it nearer to the edge.</source>
      <translation>La trayectoria del conductor queda fuera del firme. Acérquela al borde.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Two-lane road, Spain 3.1-IC</source>
      <translation>Carretera convencional, España 3.1-IC</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Dual carriageway, Spain 3.1-IC</source>
      <translation>Autovía, España 3.1-IC</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Two-lane road, AASHTO metric</source>
      <translation>Carretera convencional, AASHTO métrica</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Dual carriageway, AASHTO metric</source>
      <translation>Autovía, AASHTO métrica</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Two-lane road, AASHTO in mph</source>
      <translation>Carretera de dos carriles, AASHTO en mph</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Divided highway, AASHTO in mph</source>
      <translation>Carretera de calzadas separadas, AASHTO en mph</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Single carriageway, UK DMRB</source>
      <translation>Calzada única, DMRB del Reino Unido</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Dual carriageway, UK DMRB</source>
      <translation>Calzadas separadas, DMRB del Reino Unido</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>Low-speed track</source>
      <translation>Camino de baja velocidad</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>The paper's reference road</source>
      <translation>Carretera de referencia del artículo</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>The rules of {name} are the same at any design speed. Check that they suit yours.</source>
      <translation>Las reglas de {name} son las mismas para cualquier velocidad de proyecto. Compruebe que sirven para la suya.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>the path of a preset file, or one of {names}</source>
      <translation>la ruta de un archivo de plantilla, o uno de estos: {names}</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_file.py" />
      <source>The "base" of {source} leads back to {name}. Give it another base, or none.</source>
      <translation>La "base" de {source} lleva de vuelta a {name}. Dele otra base, o ninguna.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>a ratio from {least} to {most} (0.05 is 5 %)</source>
      <translation>un tanto por uno de {least} a {most} (0.05 es el 5 %)</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>an angle in radians, from {least} to {most}</source>
      <translation>un ángulo en radianes, de {least} a {most}</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>[radius, shortest, longest]</source>
      <translation>[radio, mínima, máxima]</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>[radius, crossfall]</source>
      <translation>[radio, peralte]</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>In {source}, the key "{key}" is missing. Add it, or name a "base" that has it.</source>
      <translation>En {source} falta la clave "{key}". Añádala o indique una "base" que la tenga.</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>a number without quotes, or "none"</source>
      <translation>un número sin comillas, o "none"</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>for a greater radius than the row before it</source>
      <translation>para un radio mayor que el de la fila anterior</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>a list of 1 to {most} strata</source>
      <translation>una lista de 1 a {most} estratos</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>the stratum at the surface, with no "depth" or "top"</source>
      <translation>el estrato superficial, sin "depth" ni "top"</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>a stratum with either a "depth" above zero or a "top"</source>
      <translation>un estrato con un "depth" mayor que cero o bien con un "top"</translation>
    </message>
    <message>
      <location filename="../../core/read/preset_keys.py" />
      <source>deeper than the strata listed before it</source>
      <translation>más profundo que los estratos anteriores de la lista</translation>
    </message>
    <message>
      <location filename="../../core/read/scenario_file.py" />
      <source>a ratio from -0.3 to 0.3 (0.05 is 5 % uphill)</source>
      <translation>un tanto por uno de -0.3 a 0.3 (0.05 es una rampa del 5 %)</translation>
    </message>
    <message>
      <location filename="../../core/read/scenario_file.py" />
      <source>a ratio from 0 to 1 (0.25 is 25 % either way)</source>
      <translation>un tanto por uno de 0 a 1 (0.25 es el 25 % en más o en menos)</translation>
    </message>
    <message>
      <location filename="../../core/read/scenario_file.py" />
      <source>one layer or more</source>
      <translation>una o más capas</translation>
    </message>
    <message>
      <location filename="../../core/read/scenario_file.py" />
      <source>a count, "sides" or "trade_off"</source>
      <translation>un número, "sides" o "trade_off"</translation>
    </message>
    <message>
      <location filename="../../core/read/scenario_file.py" />
      <source>a label of up to {most} letters</source>
      <translation>una etiqueta de hasta {most} letras</translation>
    </message>
    <message>
      <location filename="../../core/read/speed_keys.py" />
      <source>a number of km/h without quotes, or a road's speed in mph, as in "55 mph"</source>
      <translation>un número de km/h sin comillas, o la velocidad de una carretera en mph, como en "55 mph"</translation>
    </message>
    <message>
      <location filename="../../core/read/speed_keys.py" />
      <source>given for a design speed that the other values have</source>
      <translation>dado para una velocidad de proyecto que tengan los demás valores</translation>
    </message>
    <message>
      <location filename="../../core/read/speed_keys.py" />
      <source>Some values for {preset} go by design speed. Set "design_speed" to one of {speeds}.</source>
      <translation>Algunos valores de {preset} dependen de la velocidad de proyecto. Ponga en "design_speed" una de estas: {speeds}.</translation>
    </message>
    <message>
      <location filename="../../core/read/speed_keys.py" />
      <source>one value, or values by whole design speeds, as in "40": 50, "50 60": 85</source>
      <translation>un valor, o valores por velocidades de proyecto enteras, como en "40": 50, "50 60": 85</translation>
    </message>
    <message>
      <location filename="../../core/read/speed_keys.py" />
      <source>given only once for each design speed</source>
      <translation>dado una sola vez para cada velocidad de proyecto</translation>
    </message>
    <message>
      <location filename="../../core/read/traffic_keys.py" />
      <source>In {source}, "{key}" needs "traffic". Add the vehicles a day, as in "traffic": 5000.</source>
      <translation>En {source}, "{key}" necesita "traffic". Añada los vehículos al día, como en "traffic": 5000.</translation>
    </message>
    <message>
      <location filename="../../core/read/traffic_keys.py" />
      <source>a ratio from 0.01 to 1 (0.6 is 60 % of the traffic)</source>
      <translation>una proporción de 0.01 a 1 (0.6 es el 60 % del tráfico)</translation>
    </message>
    <message>
      <location filename="../../core/read/xyz_text.py" />
      <source>Rows of {name} with no clear x, y and z were left out: {count}, the first on line {line}.</source>
      <translation>Se omitieron filas de {name} sin x, y y z claras: {count}, la primera en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../../core/read/xyz_text.py" />
      <source>{path} has no heading with x, y and "{field}". Add one, or leave "field" out.</source>
      <translation>{path} no tiene encabezado con x, y y "{field}". Añádalo o quite "field".</translation>
    </message>
    <message>
      <location filename="../../core/read/xyz_text.py" />
      <source>{name} has no heading, so its columns {columns} were read as x, y and z. If that is wrong, head them.</source>
      <translation>{name} no tiene encabezado, así que sus columnas {columns} se leyeron como x, y y z. Si no es así, póngales encabezado.</translation>
    </message>
    <message>
      <location filename="../../core/read/xyz_text.py" />
      <source>{path} is not clearly a list of points. Give it one row of x, y and z for each, under those headings, and with semicolons between them if the numbers have commas.</source>
      <translation>No está claro que {path} sea una lista de puntos. Ponga una fila de x, y y z por punto, bajo esos encabezados, y con punto y coma entre ellos si los números llevan comas.</translation>
    </message>
    <message>
      <location filename="../../core/read/zone_keys.py" />
      <source>true, false or a list of {kinds}</source>
      <translation>true, false o una lista de {kinds}</translation>
    </message>
    <message>
      <location filename="../../core/read/zone_keys.py" />
      <source>false, its default in format 2, to go with "{key}"</source>
      <translation>false, su valor por defecto en el formato 2, para usar "{key}"</translation>
    </message>
    <message>
      <location filename="../../core/read/zone_keys.py" />
      <source>{key} does not apply to {name}, and changed nothing.</source>
      <translation>{key} no se aplica a {name}, y no cambió nada.</translation>
    </message>
    <message>
      <location filename="../../core/read/zone_keys.py" />
      <source>one or more of {ways}</source>
      <translation>uno o más de {ways}</translation>
    </message>
    <message>
      <location filename="../../core/read/zone_keys.py" />
      <source>"over", as the structure is a culvert</source>
      <translation>"over", pues la estructura es una obra de drenaje</translation>
    </message>
    <message>
      <location filename="../../core/read/zone_keys.py" />
      <source>a layer with either a "level" or a "field" of levels</source>
      <translation>una capa con un "level" o bien con un "field" de cotas</translation>
    </message>
    <message>
      <location filename="../../core/read/zone_keys.py" />
      <source>true, false or an object of settings</source>
      <translation>true, false o un objeto de ajustes</translation>
    </message>
    <message>
      <location filename="../../core/remedies/__init__.py" />
      <source>No road yet. Trying a change: {action}</source>
      <translation>Aún no hay trazado. Se prueba un cambio: {action}</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Leave the numbers of curves and grade changes to the search</source>
      <translation>Deje que la búsqueda elija el número de curvas y de cambios de rasante</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Move the {terminal} point by {distance}, onto open ground</source>
      <translation>Mueva el punto {terminal} {distance}, a terreno libre</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Leave out the bearing at the {terminal}</source>
      <translation>Quite el azimut en el punto {terminal}</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Leave out the grade at the {terminal}</source>
      <translation>Quite la inclinación en el punto {terminal}</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Allow bridges, tunnels and retaining walls</source>
      <translation>Permita puentes, túneles y muros de contención</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Leave out the study area</source>
      <translation>Quite el área de estudio</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Let bridges and tunnels pass through "{layer}"</source>
      <translation>Permita que puentes y túneles atraviesen «{layer}»</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>{setting} to {value}</source>
      <translation>{setting} a {value}</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>{first} and {second}</source>
      <translation>{first} y {second}</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Relax {rules}</source>
      <translation>Relaje {rules}</translation>
    </message>
    <message>
      <location filename="../../core/remedies/options.py" />
      <source>Set {setting} to {value}</source>
      <translation>Ponga {setting} en {value}</translation>
    </message>
    <message>
      <location filename="../../core/rules/alignment.py" />
      <source>Shortest clothoid for the radius</source>
      <translation>Clotoide mínima para el radio</translation>
    </message>
    <message>
      <location filename="../../core/rules/alignment.py" />
      <source>Longest clothoid for the radius</source>
      <translation>Clotoide máxima para el radio</translation>
    </message>
    <message>
      <location filename="../../core/rules/alignment.py" />
      <source>Room for both clothoids</source>
      <translation>Espacio para las dos clotoides</translation>
    </message>
    <message>
      <location filename="../../core/rules/alignment.py" />
      <source>Deflection with no curve</source>
      <translation>Giro sin curva</translation>
    </message>
    <message>
      <location filename="../../core/rules/sections.py" />
      <source>Height of a bridge above the ground</source>
      <translation>Altura de un puente sobre el terreno</translation>
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the bearing at the start</source>
      <translation>Error de azimut en el inicio</translation>
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the bearing at the end</source>
      <translation>Error de azimut en el final</translation>
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the grade at the start</source>
      <translation>Error de inclinación en el inicio</translation>
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the grade at the end</source>
      <translation>Error de inclinación en el final</translation>
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Distance from a via point</source>
      <translation>Distancia a un punto de paso</translation>
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in height at a via point</source>
      <translation>Error de cota en un punto de paso</translation>
    </message>
    <message>
      <location filename="../../core/run.py" />
      <source>The usual search found no road. This one comes from a further search, and others may be much cheaper. Try more effort.</source>
      <translation>La búsqueda habitual no encontró ningún trazado. Este procede de otra búsqueda, y puede haber otros mucho más baratos. Pruebe con más esfuerzo.</translation>
    </message>
    <message>
      <location filename="../../core/run.py" />
      <source>Reading the site</source>
      <translation>Leyendo el emplazamiento</translation>
    </message>
    <message>
      <location filename="../../core/run.py" />
      <source>Before it was optimised: {note}</source>
      <translation>Antes de optimizarlo: {note}</translation>
    </message>
    <message>
      <location filename="../../core/run.py" />
      <source>Pricing {name}</source>
      <translation>Valorando {name}</translation>
    </message>
    <message>
      <location filename="../../core/site/affected.py" />
      <source>{name} has no feature near the roads.</source>
      <translation>{name} no tiene ningún objeto cerca de las carreteras.</translation>
    </message>
    <message>
      <location filename="../../core/site/avoided.py" />
      <source>{path} is a raster, which has no fields. Leave out "id_field".</source>
      <translation>{path} es un ráster, que no tiene campos. Quite "id_field".</translation>
    </message>
    <message>
      <location filename="../../core/site/avoided.py" />
      <source>{name} has no area to avoid near the road.</source>
      <translation>{name} no tiene ninguna zona a evitar cerca del trazado.</translation>
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>A line of {name} passes through a terminal. Within {reach} of it, the line counts as joined, with no clearance and no cost.</source>
      <translation>Una línea de {name} pasa por un extremo. A menos de {reach} de él, la línea se considera enlazada, sin gálibo ni coste.</translation>
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>{name} has no line to cross near the road.</source>
      <translation>{name} no tiene ninguna línea que cruzar cerca del trazado.</translation>
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>Gaps of up to {width} between the lines of {name} count as closed.</source>
      <translation>Los huecos de hasta {width} entre las líneas de {name} se consideran cerrados.</translation>
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>{path} holds points or polygons. Choose lines to cross, or use it as an area to avoid.</source>
      <translation>{path} contiene puntos o polígonos. Elija líneas que cruzar, o úselo como zona a evitar.</translation>
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>Points and polygons of {name} are not lines to cross, and were left out: {count}, the first at {place}.</source>
      <translation>Los puntos y polígonos de {name} no son líneas que cruzar, y se omitieron: {count}, el primero en {place}.</translation>
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>No line of {name} near the road is of these classes: {classes}. Check the field and their spelling.</source>
      <translation>Ninguna línea de {name} cercana a la carretera es de estas clases: {classes}. Revise el campo y cómo están escritas.</translation>
    </message>
    <message>
      <location filename="../../core/site/depots.py" />
      <source>There are {count} borrow pits and tips. Filter their layers to {most} or fewer.</source>
      <translation>Hay {count} préstamos y vertederos. Filtre sus capas hasta {most} o menos.</translation>
    </message>
    <message>
      <location filename="../../core/site/depots.py" />
      <source>Overhaul has no price, so the distance to a borrow pit or a tip costs nothing. Set one under the prices.</source>
      <translation>El transporte adicional no tiene precio, así que la distancia a un préstamo o a un vertedero no cuesta nada. Ponga uno en los precios.</translation>
    </message>
    <message>
      <location filename="../../core/site/depots.py" />
      <source>{name} has no borrow pit or tip within {reach} of the road.</source>
      <translation>{name} no tiene ningún préstamo ni vertedero a menos de {reach} de la carretera.</translation>
    </message>
    <message>
      <location filename="../../core/site/depots.py" />
      <source>price</source>
      <translation>precio</translation>
    </message>
    <message>
      <location filename="../../core/site/depots.py" />
      <source>capacity</source>
      <translation>volumen disponible</translation>
    </message>
    <message>
      <location filename="../../core/site/depots.py" />
      <source>In {path}, the {what} of "{name}" is "{value}". Give it a number of 0 or more, with no mark for thousands.</source>
      <translation>En {path}, el {what} de "{name}" es "{value}". Ponga un número de 0 o más, sin separador de miles.</translation>
    </message>
    <message>
      <location filename="../../core/site/existing.py" />
      <source>{name} gives no speed limit for {length} of the existing road. Cars are assumed to drive there as on the new road, at up to {speed}.</source>
      <translation>{name} no da límite de velocidad para {length} de la carretera existente. Se supone que allí los coches circulan como en la nueva, hasta a {speed}.</translation>
    </message>
    <message>
      <location filename="../../core/site/existing.py" />
      <source>{name} has no way from the start to the end. Close the gaps between its lines, or choose another layer as the existing road.</source>
      <translation>{name} no tiene ningún camino del inicio al final. Cierre los huecos entre sus líneas, o elija otra capa como carretera existente.</translation>
    </message>
    <message>
      <location filename="../../core/site/existing.py" />
      <source>The {terminal} point lies {gap} from the existing road in {name}. Move it onto that road, or extend the road.</source>
      <translation>El punto {terminal} está a {gap} de la carretera existente de {name}. Muévalo a esa carretera, o prolónguela.</translation>
    </message>
    <message>
      <location filename="../../core/site/existing.py" />
      <source>The {terminal} point lies {gap} from the existing road in {name}. That gap is left out of the trip on the existing road.</source>
      <translation>El punto {terminal} está a {gap} de la carretera existente de {name}. Ese hueco no se cuenta en el viaje por la carretera existente.</translation>
    </message>
    <message>
      <location filename="../../core/site/existing.py" />
      <source>The terrain has no height under {length} of the existing road, so its grades there are a guess.</source>
      <translation>El terreno no tiene cota bajo {length} de la carretera existente, así que sus pendientes allí son una suposición.</translation>
    </message>
    <message>
      <location filename="../../core/site/floods.py" />
      <source>{path} holds points or lines. Choose polygons for the flood areas.</source>
      <translation>{path} contiene puntos o líneas. Elija polígonos para las zonas inundables.</translation>
    </message>
    <message>
      <location filename="../../core/site/floods.py" />
      <source>{name} has no flood area near the road.</source>
      <translation>{name} no tiene ninguna zona inundable cerca del trazado.</translation>
    </message>
    <message>
      <location filename="../../core/site/floods.py" />
      <source>In {path}, the field "{field}" holds "{value}", which is not a flood level. Give every polygon a number, in metres, starting with the one at {place}.</source>
      <translation>En {path}, el campo «{field}» contiene «{value}», que no es una cota de inundación. Dé a cada polígono un número, en metros, empezando por el de {place}.</translation>
    </message>
    <message>
      <location filename="../../core/site/given.py" />
      <source>{source} holds lines, which have no named alignments or profiles. Choose among them with a sublayer or a filter.</source>
      <translation>{source} contiene líneas, que no tienen ejes ni rasantes con nombre. Elija entre ellas con una subcapa o un filtro.</translation>
    </message>
    <message>
      <location filename="../../core/site/given.py" />
      <source>{source} holds exact roads, which are not fitted. Only a layer of lines is given as an existing or a new road.</source>
      <translation>{source} contiene trazados exactos, que no se ajustan. Solo una capa de líneas se indica como carretera existente o nueva.</translation>
    </message>
    <message>
      <location filename="../../core/site/given.py" />
      <source>The filter was not used, since {source} is not a layer of lines. Choose its alignments by name.</source>
      <translation>No se usó el filtro, porque {source} no es una capa de líneas. Elija sus ejes por el nombre.</translation>
    </message>
    <message>
      <location filename="../../core/site/ground_zones.py" />
      <source>The ground "{name}" has no area near the road.</source>
      <translation>El terreno "{name}" no tiene ningún área cerca de la carretera.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds prices in {signs}. Convert them to one currency.</source>
      <translation>{path} contiene precios en {signs}. Conviértalos a una sola moneda.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds the land price {value}, which is not a number of zero or more. Fix it, or give a {setting} if the values are classes.</source>
      <translation>{path} contiene el precio del suelo {value}, que no es un número mayor o igual que cero. Corríjalo, o indique una {setting} si los valores son clases.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds the land price "{value}", but its prices are read per "{asked}". Set {setting} to "{per}".</source>
      <translation>{path} contiene el precio del suelo «{value}», pero sus precios se leen por "{asked}". Ponga "{per}" en {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds the land price "{value}", which may mean {one} or {other}. Set {setting} to a point or a comma.</source>
      <translation>{path} contiene el precio del suelo «{value}», que puede ser {one} o {other}. Ponga "." o "," en {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} has no land price near the road. Check its CRS, filter and table, or use one price.</source>
      <translation>{path} no tiene ningún precio del suelo cerca del trazado. Revise su SRC, su filtro y su tabla, o use un precio único.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} has a price table. Name the {setting} that holds its classes.</source>
      <translation>{path} tiene una tabla de precios. Indique el {setting} que contiene sus clases.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} holds points or lines. Choose polygons for the prices.</source>
      <translation>{path} contiene puntos o líneas. Elija polígonos para los precios.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>The price field of {path} holds lists. Choose another field.</source>
      <translation>El campo de precios de {path} contiene listas. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>No price field of {name} was named, so all its parcels cost the default price.</source>
      <translation>No se indicó el campo de precio de {name}, así que todas sus parcelas cuestan el precio por defecto.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} is a raster, which has no parcels. Set {setting} to m2 or ha.</source>
      <translation>{path} es un ráster, que no tiene parcelas. Ponga m2 o ha en {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} is a colour picture. Choose a raster of prices or classes.</source>
      <translation>{path} es una imagen en color. Elija un ráster de precios o de clases.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{name} has a colour table, as a map of classes does, but its values were read as prices. If they are classes, give a {setting}.</source>
      <translation>{name} tiene una tabla de colores, como un mapa de clases, pero sus valores se leyeron como precios. Si son clases, indique una {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} holds the land price {value}, which is below zero. If it marks cells with no price, give it as the layer's {setting}.</source>
      <translation>{path} contiene el precio de suelo {value}, que es negativo. Si marca celdas sin precio, indíquelo como {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{name} holds the land price {value}. If it marks cells with no price, give it as the layer's {setting}.</source>
      <translation>{name} contiene el precio de suelo {value}. Si marca celdas sin precio, indíquelo como {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>The price table lacks these classes of {name}, which cost the default price: {classes}.</source>
      <translation>En la tabla de precios faltan estas clases de {name}, que se pagan al precio por defecto: {classes}.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_table.py" />
      <source>The price table of {path} gives the class "{name}" two prices. Keep one.</source>
      <translation>La tabla de precios de {path} da dos precios a la clase «{name}». Deje uno.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_table.py" />
      <source>The row "{row}" of {name} has no price, and was read as a heading.</source>
      <translation>La fila «{row}» de {name} no tiene precio, y se leyó como encabezado.</translation>
    </message>
    <message>
      <location filename="../../core/site/land/price_table.py" />
      <source>{path} is not clearly a price table. Save it as CSV with the columns "class" and "price", and with semicolons between them if the prices have commas.</source>
      <translation>No está claro que {path} sea una tabla de precios. Guárdela como CSV con las columnas "class" y "price", separadas por punto y coma si los precios llevan coma.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The line {name} is shorter than {least}. Draw it from end to end.</source>
      <translation>La línea {name} mide menos de {least}. Dibújela de extremo a extremo.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The line {name} ends where it starts, or within {gap} of it. Split the ring, and give one part at a time.</source>
      <translation>La línea {name} acaba donde empieza, o a menos de {gap}. Divida el anillo e indique una parte cada vez.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The line {name} is too long for a road. Check its CRS.</source>
      <translation>La línea {name} es demasiado larga para una carretera. Revise su SRC.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>An end of the line {name} lies outside the DEM "{dem}". Shorten it, or check its CRS.</source>
      <translation>Un extremo de la línea {name} queda fuera del MDE «{dem}». Acórtela o revise su SRC.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The ends of {name} lie up to {gap} from the start and the end of the scenario. Allow for that in comparing its cost with other roads'.</source>
      <translation>Los extremos de {name} quedan hasta a {gap} del inicio y del final del escenario. Téngalo en cuenta al comparar su coste con el de otros trazados.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>Every point of {name} has the z {z}, far from the ground, so it was not read as a height.</source>
      <translation>Todos los puntos de {name} tienen la z {z}, lejos del terreno, así que no se leyó como cota.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>Some points of the line {name} have no true height. Give them one, or drop the line's z values.</source>
      <translation>Algunos puntos de la línea {name} no tienen una cota real. Asígnesela o elimine los valores z de la línea.</translation>
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>Half of the heights of {name} lie {gap} or more from the ground. Check that they are in metres, or give the line a CRS that states their unit.</source>
      <translation>La mitad de las cotas de {name} quedan a {gap} o más del terreno. Compruebe que están en metros, o dé a la línea un SRC que indique su unidad.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>The designs' CRS, {crs}, is not in true metres where they lie. Check their "crs".</source>
      <translation>El SRC de los trazados, {crs}, no está en metros reales donde se encuentran. Revise su "crs".</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>The road lies off the DEM "{dem}", but would lie on it with its easting and northing swapped. Swap them in the file: LandXML gives the northing first, and a result the easting.</source>
      <translation>La carretera queda fuera del MDE «{dem}», pero caería en él con las coordenadas este y norte intercambiadas. Intercámbielas en el archivo: LandXML da primero la norte, y un resultado la este.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>The price layer is the DEM. Choose a layer of prices, or none.</source>
      <translation>La capa de precios es el MDE. Elija una capa de precios, o ninguna.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>"{layer}" is passable only by a structure that is switched off. Allow it under {structures}, or clear {passable}.</source>
      <translation>«{layer}» solo se puede atravesar con una estructura que está desactivada. Permítala en {structures} o quite {passable}.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>{name} is in {own}. The work was done in {crs}, which is in true metres here.</source>
      <translation>{name} está en {own}. Se trabajó en {crs}, que aquí está en metros reales.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>"{dem}" has no height at the {terminal} point. Move it onto known ground.</source>
      <translation>«{dem}» no tiene cota en el punto {terminal}. Llévelo a terreno conocido.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>The {terminal} point lies in a restricted area of "{layer}". Move it outside.</source>
      <translation>El punto {terminal} está en una zona prohibida de «{layer}». Sáquelo de ella.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>The {terminal} point lies outside the study area. Move it inside.</source>
      <translation>El punto {terminal} está fuera del área de estudio. Llévelo dentro.</translation>
    </message>
    <message>
      <location filename="../../core/site/reading.py" />
      <source>The {terminal} point lies at {height} in a flood area, where the road must keep to {level} or more. Give it that height, or move it.</source>
      <translation>El punto {terminal} está a la cota {height} en una zona inundable, donde la carretera debe ir a {level} o más. Dele esa cota o muévalo.</translation>
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{name} has no restricted area near the road.</source>
      <translation>{name} no tiene ninguna zona prohibida cerca del trazado.</translation>
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>The study area {path} has no polygon near the road. Check its CRS, or leave it out.</source>
      <translation>El área de estudio {path} no tiene ningún polígono cerca del trazado. Revise su SRC o quítela.</translation>
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{path} is a vector layer, which has no "values". Use a "filter".</source>
      <translation>{path} es una capa vectorial, que no tiene "values". Use un "filter".</translation>
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{path} holds points or lines, which have no width. Give it a {setting}.</source>
      <translation>{path} contiene puntos o líneas, que no tienen anchura. Dele un {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>With its buffer, {name} would have more than {most} vertices near the road, as each point becomes {each}. Filter it, give it as a raster, or lower {setting}.</source>
      <translation>Con su margen, {name} tendría más de {most} vértices cerca de la carretera, pues cada punto pasa a ser {each}. Fíltrela, indíquela como ráster o reduzca {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{name} has too many separate patches near the road: their outlines have over {most} corners. Sieve it, or make its cells larger.</source>
      <translation>{name} tiene demasiadas manchas sueltas cerca del trazado: sus contornos suman más de {most} vértices. Fíltrelo o agrande sus celdas.</translation>
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>The study area and the restricted areas leave no ground for a road. Widen the study area, or restrict less.</source>
      <translation>El área de estudio y las zonas prohibidas no dejan terreno para una carretera. Amplíe aquella o reduzca estas.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>start</source>
      <translation>inicial</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>end</source>
      <translation>final</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point lies outside the DEM "{dem}". Move it, or check its CRS.</source>
      <translation>El punto {terminal} está fuera del MDE «{dem}». Muévalo o revise su SRC.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point lies outside the DEM "{dem}", but inside it with its coordinates swapped. Put the easting or longitude first.</source>
      <translation>El punto {terminal} está fuera del MDE «{dem}», pero cae dentro si se intercambian sus coordenadas. Ponga primero la X o la longitud.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>no. {number} via</source>
      <translation>de paso n.º {number}</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The grade at the {terminal} is {grade}, but the rules allow {least} to {most}, up or down. Give a grade in that range, leave it out, or relax the rule.</source>
      <translation>La inclinación en el punto {terminal} es del {grade}, pero las reglas permiten del {least} al {most}, en rampa o en pendiente. Indique una dentro de ese intervalo, omítala o relaje la regla.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point lies outside the DEM "{dem}", and looks like degrees. Set "crs" to EPSG:4326, and put the longitude first.</source>
      <translation>El punto {terminal} está fuera del MDE «{dem}» y parece estar en grados. Ponga EPSG:4326 en "crs", y la longitud primero.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point is given a height of {z}, but the ground there is at {ground}. Check that its z is in metres, or leave it out to meet the ground.</source>
      <translation>Al punto {terminal} se le da la cota {z}, pero allí el terreno está a {ground}. Compruebe que su z está en metros, u omítala para quedar a ras del terreno.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The bearing at the {terminal} is {angle} from the way that the road must go, so the road has to turn back. A bearing is that of travel from the start to the end: check that it is not reversed.</source>
      <translation>El rumbo en el punto {terminal} se aparta {angle} de la dirección que debe seguir la carretera, que tiene que dar la vuelta. El rumbo es el de la marcha del inicio al final: compruebe que no está invertido.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The start and the end are the same point. Move one of them.</source>
      <translation>El inicio y el final son el mismo punto. Mueva uno de ellos.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The start and the end are more than {limit} apart. Design the road in parts.</source>
      <translation>El inicio y el final distan más de {limit}. Proyecte la carretera por tramos.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>{setting} is shorter than the straight distance of {distance}. Raise it.</source>
      <translation>{setting} es menor que la distancia en línea recta, de {distance}. Auméntelo.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>A via point is the same as the point next to it. Remove it.</source>
      <translation>Un punto de paso coincide con el punto contiguo. Quítelo.</translation>
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>Straight lines through the via points come to {length}, but {setting} is {longest}. Check their order, or raise {setting}.</source>
      <translation>Las rectas por los puntos de paso suman {length}, pero {setting} es {longest}. Revise su orden o aumente {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/cleaning.py" />
      <source>{name} holds values that are no height, such as -9999, and does not declare them. They were read as no data.</source>
      <translation>{name} contiene valores que no son cotas, como -9999, y no los declara. Se leyeron como celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/cleaning.py" />
      <source>{name} has zeros that end in a cliff, like the empty border of a raster. They were read as no data; if they are true ground, set {setting}.</source>
      <translation>{name} tiene ceros que acaban en un escarpe, como un borde de relleno. Se leyeron como celdas sin datos; si son terreno real, active {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/cleaning.py" />
      <source>{name} has small holes of no data, up to {size} across. They were filled from the ground around them.</source>
      <translation>{name} tiene pequeños huecos sin datos, de hasta {size} de ancho. Se rellenaron con el terreno que los rodea.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>{name} has more than {most} heights near the road. Interpolate it into a DEM, and choose that.</source>
      <translation>{name} tiene más de {most} cotas cerca del trazado. Interpole un MDE y elíjalo.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>The terrain is interpolated from {name}, and lacks whatever lies between its heights.</source>
      <translation>El terreno se interpola de {name} y carece de lo que haya entre sus cotas.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>{name} has features with no height, which were left out.</source>
      <translation>{name} tiene objetos sin cota, que se omitieron.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>Lines and points of {name} at a height of zero, far below the ground around them, were left out: {count}, the first at {place}. If they are true ground, set {setting}.</source>
      <translation>Se omitieron líneas y puntos de {name} a cota cero, muy por debajo del terreno que los rodea: {count}, el primero en {place}. Si son terreno real, active {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/dem.py" />
      <source>The cells of {name} are {cell} across, wider than the road and most of its slopes, so the earthwork is only a rough guide. Use a finer one if there is one.</source>
      <translation>Las celdas de {name} miden {cell}, más que la carretera y la mayoría de sus taludes, así que el movimiento de tierras es solo orientativo. Use uno más fino si lo hay.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/dem.py" />
      <source>{path} is a colour picture or a web map, not a DEM. Choose a raster of heights.</source>
      <translation>{path} es una imagen en color o un mapa web, no un MDE. Elija un ráster de cotas.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/dem.py" />
      <source>{name} can hold only whole numbers from 0 to 255. Check that they are heights, and not the greys of a hillshade.</source>
      <translation>{name} solo admite números enteros de 0 a 255. Compruebe que son cotas y no los grises de un sombreado.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/false_heights.py" />
      <source>{name} has heights of {lone}, and none between that and {next}. They were used; if they are not ground, filter them out.</source>
      <translation>{name} tiene cotas de {lone}, y ninguna entre esa y {next}. Se usaron; si no son terreno, fíltrelas.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/height_layers.py" />
      <source>{path} has no heights in Z. Name the {setting} that holds them.</source>
      <translation>{path} no tiene cotas en Z. Indique en {setting} el campo que las contiene.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/height_layers.py" />
      <source>The altitude mode of {name} is not "absolute", but its z values were read as heights. Check that they are.</source>
      <translation>El modo de altitud de {name} no es "absolute", pero sus valores z se leyeron como cotas. Compruebe que lo son.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/height_layers.py" />
      <source>{path} is x y z text, which has no "sublayer", "filter" or "band". Leave them out.</source>
      <translation>{path} es texto x y z, que no tiene "sublayer", "filter" ni "band". Quítelos.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/height_layers.py" />
      <source>{path} holds the height "{value}", which is not clearly a number. Store the heights in a numeric field.</source>
      <translation>{path} contiene la cota «{value}», que no es claramente un número. Guarde las cotas en un campo numérico.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/sources.py" />
      <source>The terrain mixes {first} with {other}, which is of another kind. Choose rasters only, LandXML surfaces only, or contours and spot heights only.</source>
      <translation>El terreno mezcla {first} con {other}, que es de otro tipo. Elija solo rásteres, solo superficies LandXML, o solo curvas de nivel y puntos acotados.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/sources.py" />
      <source>{path} does not have the height unit of {first}. Convert one, or set {setting}.</source>
      <translation>{path} no tiene la unidad de cota de {first}. Convierta uno o indique {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/sources.py" />
      <source>{name} has no heights near the road. Choose terrain that covers it.</source>
      <translation>{name} no tiene cotas cerca del trazado. Elija un terreno que lo cubra.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/surfaces.py" />
      <source>{path} is a LandXML surface, which has no "field", "filter", "band" or "nodata". Leave them out.</source>
      <translation>{path} es una superficie LandXML, que no tiene "field", "filter", "band" ni "nodata". Quítelos.</translation>
    </message>
    <message>
      <location filename="../../core/site/terrain/surfaces.py" />
      <source>{name} has points at a height of zero, far below the ground around them. Their faces were left out; if they are true ground, set {setting}.</source>
      <translation>{name} tiene puntos a cota cero, muy por debajo del terreno que los rodea. Se omitieron sus caras; si son terreno real, active {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/site/water/reading.py" />
      <source>{path} holds points or polygons. Choose lines for the streams, or give it as a lake.</source>
      <translation>{path} contiene puntos o polígonos. Elija líneas para los arroyos, o indíquelo como lago.</translation>
    </message>
    <message>
      <location filename="../../core/site/water/reading.py" />
      <source>{name} has no stream near the road.</source>
      <translation>{name} no tiene ningún arroyo cerca de la carretera.</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>The search was stopped early, with the best roads so far.</source>
      <translation>La búsqueda se detuvo antes de tiempo, con los mejores trazados hasta entonces.</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>South</source>
      <translation>Sur</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>East</source>
      <translation>Este</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>West</source>
      <translation>Oeste</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>The two sides mostly share one corridor, as little lies between them. For roads that really differ, ask for a number of alternatives.</source>
      <translation>Los dos lados comparten casi todo el corredor, pues hay poco entre ellos. Para obtener trazados realmente distintos, pida un número de alternativas.</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>There is no {side} alternative. {reason}</source>
      <translation>No hay alternativa {side}. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>Only {found} of the {count} alternatives asked for are given: the search found no other admissible road in a corridor of its own.</source>
      <translation>Solo se dan {found} de las {count} alternativas pedidas: la búsqueda no encontró otro trazado admisible con corredor propio.</translation>
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>Alternative {number}</source>
      <translation>Alternativa {number}</translation>
    </message>
    <message>
      <location filename="../../core/solver/baselines/nomad.py" />
      <source>The method "nomad" needs the Python package PyNomadBBO. Install it with pip, or choose another method.</source>
      <translation>El método "nomad" necesita el paquete de Python PyNomadBBO. Instálelo con pip o elija otro método.</translation>
    </message>
    <message>
      <location filename="../../core/solver/budget.py" />
      <source>Mapping the ground</source>
      <translation>Analizando el terreno</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>No road was found that meets every rule.</source>
      <translation>No se ha encontrado ningún trazado que cumpla todas las reglas.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The road must rise or fall by {rise}, which needs {needed} of road at the greatest grade, but {setting} is {longest}.</source>
      <translation>La carretera debe subir o bajar {rise}, lo que exige {needed} de trazado con la inclinación máxima, pero {setting} es {longest}.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The direct way climbs at {grade}</source>
      <translation>El camino directo sube al {grade}</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Allow a longer road or a steeper grade, or move a terminal.</source>
      <translation>Permita un trazado más largo o una inclinación mayor, o mueva un extremo.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The shortest tangents, clothoids and straight grades need {needed} of road, but {setting} is {longest}.</source>
      <translation>Las rectas, clotoides y rasantes más cortas exigen {needed} de trazado, pero {setting} es {longest}.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Move the terminals apart, relax those rules, or ask for fewer curves and grade changes.</source>
      <translation>Separe los extremos, relaje esas reglas o pida menos curvas y cambios de rasante.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>A via point lies within {reach} of a restricted area, or of the edge of the known ground or the study area.</source>
      <translation>Un punto de paso está a menos de {reach} de una zona restringida, o del borde del terreno conocido o del área de estudio.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The land take cannot pass the via point</source>
      <translation>La ocupación no cabe en el punto de paso</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Move it away.</source>
      <translation>Aléjelo.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>With no curve the road is one tangent.</source>
      <translation>Sin curvas, el trazado es una sola recta.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Allow curves, or relax that rule.</source>
      <translation>Permita curvas o relaje esa regla.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>A locked radius is too tight.</source>
      <translation>Un radio bloqueado es demasiado pequeño.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The search got no further</source>
      <translation>La búsqueda no llegó más lejos</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Restricted areas, or the edge of the known ground or the study area, close every way within {setting} ({longest}).</source>
      <translation>Las zonas restringidas, o el borde del terreno conocido o del área de estudio, cierran todos los pasos dentro de {setting} ({longest}).</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>A terminal is too near a restricted area, or the edge of the known ground or the study area.</source>
      <translation>Un extremo está demasiado cerca de una zona restringida, o del borde del terreno conocido o del área de estudio.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Open a way, move a terminal, or raise {setting}.</source>
      <translation>Abra un paso, mueva un extremo o aumente {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The terminals are {distance} apart, and the shortest tangents, clothoids and straight grades need {needed}. No loop that long was found.</source>
      <translation>Los extremos distan {distance}, y las rectas, clotoides y rasantes más cortas exigen {needed}. No se ha encontrado ningún rodeo tan largo.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Move them apart, or relax those rules.</source>
      <translation>Sepárelos o relaje esas reglas.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>No road was found that keeps to the given one as closely as asked.</source>
      <translation>No se ha encontrado ningún trazado que se ciña al dado tanto como se pide.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Every road that the search laid there crossed to the other side.</source>
      <translation>Todos los trazados que la búsqueda tendió allí pasaron al otro lado.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Add a via point on that side.</source>
      <translation>Añada un punto de paso en ese lado.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>{no_road} The climb of {rise} needs {needed} of road.</source>
      <translation>{no_road} La subida de {rise} exige {needed} de trazado.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>A tie-in points into a restricted area, or off the known ground or the study area.</source>
      <translation>Un entronque apunta a una zona restringida, o fuera del terreno conocido o del área de estudio.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>There is only {room} to turn in</source>
      <translation>Solo hay {room} para girar</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Change its bearing, or move the terminal further back.</source>
      <translation>Cambie su azimut o retrase el extremo.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The nearest miss is {excess} longer than {setting} ({longest})</source>
      <translation>El mejor intento supera en {excess} el valor de {setting} ({longest})</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The nearest miss is {gap} off a locked vertex</source>
      <translation>El mejor intento queda a {gap} de un vértice bloqueado</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The nearest miss fails "{rule}"</source>
      <translation>El mejor intento incumple «{rule}»</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The nearest miss only just fails "{rule}"</source>
      <translation>El mejor intento incumple por muy poco «{rule}»</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>{fails}: {worst} against {limit}</source>
      <translation>{fails}: {worst} frente a {limit}</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The terminal there leaves too little room for the land take. Move it.</source>
      <translation>Ese extremo deja muy poco sitio para la ocupación. Muévalo.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Unlock some of it, or relax the rules.</source>
      <translation>Desbloquee una parte o relaje las reglas.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Let it move farther, or relax the rules.</source>
      <translation>Deje que se aparte más o relaje las reglas.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Try leaving out a bearing, moving a terminal or a via point, or raising {setting}.</source>
      <translation>Pruebe a quitar un azimut, mover un extremo o un punto de paso, o aumentar {setting}.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Try a lower design speed, moving a terminal, or more ground to wind over.</source>
      <translation>Pruebe una velocidad de proyecto menor, mover un extremo o dar más terreno para desarrollar el trazado.</translation>
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Try more effort, moving a terminal, or raising {setting} from {longest}.</source>
      <translation>Pruebe con más esfuerzo, mover un extremo o aumentar {setting} desde {longest}.</translation>
    </message>
    <message>
      <location filename="../../core/solver/revision.py" />
      <source>Improving curves and grades</source>
      <translation>Mejorando curvas y rasantes</translation>
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>{road}: corridors tried, {corridors}; independent starts, {starts}. The second-best start cost {gap} more than the best, and the last improvements saved {gain}.</source>
      <translation>{road}: corredores probados, {corridors}; arranques independientes, {starts}. El segundo mejor arranque costó un {gap} más que el mejor, y las últimas mejoras ahorraron un {gain}.</translation>
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>{measured} More effort may find a cheaper road.</source>
      <translation>{measured} Con más esfuerzo puede aparecer un trazado más barato.</translation>
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Checking and pricing</source>
      <translation>Comprobando y valorando</translation>
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Laying out corridors</source>
      <translation>Trazando corredores</translation>
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Searching on the cheap cost</source>
      <translation>Buscando con el coste aproximado</translation>
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Refining on the full cost</source>
      <translation>Afinando con el coste completo</translation>
    </message>
    <message>
      <location filename="../../core/solver/trade_off.py" />
      <source>Roads in the trade-off: {count}. Any other that was found was nearly the same as one of these, or worse.</source>
      <translation>Carreteras en el compromiso: {count}. Cualquier otra que se encontró era casi igual a una de estas, o peor.</translation>
    </message>
    <message>
      <location filename="../../core/studies/ranking.py" />
      <source>Ground height</source>
      <translation>Cota del terreno</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/__init__.py" />
      <source>"{finding}" at {station}</source>
      <translation>«{finding}» en el P.K. {station}</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/__init__.py" />
      <source>Serious in the design review of {name}: {listed}.</source>
      <translation>Grave en la revisión del trazado de {name}: {listed}.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/climbing_lanes.py" />
      <source>Slow trucks</source>
      <translation>Camiones lentos</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/climbing_lanes.py" />
      <source>Loaded trucks slow to {speed}, and are at least {loss} slower than on the level over {length}. Flatten or shorten the climb, or allow for a climbing lane if the road will be busy. The lane is not in the cost.</source>
      <translation>Los camiones cargados bajan a {speed}, y van al menos {loss} más despacio que en llano durante {length}. Suavice o acorte la rampa, o prevea un carril adicional si habrá mucho tráfico. El carril no está en el coste.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/finding.py" />
      <source>Serious</source>
      <translation>Grave</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/finding.py" />
      <source>Moderate</source>
      <translation>Moderado</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/finding.py" />
      <source>Minor</source>
      <translation>Leve</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/finding.py" />
      <source>The worst of {count} places: {description}</source>
      <translation>El peor de {count} lugares: {description}</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/hidden_curves.py" />
      <source>Curve past a crest</source>
      <translation>Curva tras un acuerdo convexo</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/hidden_curves.py" />
      <source>A curve of radius {radius} begins just past a crest, which hides it. Begin the curve before the crest, or give the crest a greater Kv.</source>
      <translation>Una curva de radio {radius} empieza justo tras un acuerdo convexo, que la oculta. Empiece la curva antes del acuerdo, o dé a este un Kv mayor.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/hidden_dips.py" />
      <source>Hidden dip</source>
      <translation>Pérdida de trazado</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/hidden_dips.py" />
      <source>The road drops up to {depth} out of sight and appears again beyond, so drivers may overtake into traffic that they cannot see. Raise the dip or lower the crest before it. Otherwise, forbid overtaking.</source>
      <translation>La carretera se hunde hasta {depth} fuera de la vista y reaparece más allá, así que los conductores pueden adelantar sin ver el tráfico contrario. Suba el punto bajo o rebaje el alto anterior. Si no es posible, prohíba adelantar.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/high_slopes.py" />
      <source>High slope</source>
      <translation>Talud alto</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/high_slopes.py" />
      <source>A cut slope is {height} high, and may not be stable. Get geotechnical advice, or move the road out of the hillside, or use a wall or a tunnel.</source>
      <translation>Un talud de desmonte mide {height} de alto, y puede no ser estable tal como se dibuja. Pida un estudio geotécnico, saque la carretera de la ladera, o use un muro o un túnel.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/high_slopes.py" />
      <source>An embankment slope is {height} high, and may not be stable. Get geotechnical advice, or move the road into the hillside, or use a wall or a bridge.</source>
      <translation>Un talud de terraplén mide {height} de alto, y puede no ser estable tal como se dibuja. Pida un estudio geotécnico, meta la carretera en la ladera, o use un muro o un puente.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/low_points.py" />
      <source>Low point with no outfall</source>
      <translation>Punto bajo sin desagüe</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/low_points.py" />
      <source>The road has a low point in a tunnel, which would need permanent pumps. Let the tunnel fall towards a portal.</source>
      <translation>La carretera tiene un punto bajo en un túnel, que necesitaría bombeo permanente. Haga que el túnel descienda hacia una boca.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/low_points.py" />
      <source>The road has a low point in a cutting at least {depth} deep on both sides, where water will collect. Move the low point out of the cutting, or allow for a deep drain, which is not in the cost.</source>
      <translation>La carretera tiene un punto bajo en un desmonte de al menos {depth} a ambos lados, donde se acumulará el agua. Saque el punto bajo del desmonte, o prevea un colector profundo, que no está en el coste.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/sharp_curves.py" />
      <source>Sharp curve after a long tangent</source>
      <translation>Curva cerrada tras una recta larga</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/sharp_curves.py" />
      <source>Sharp curve after a long descent</source>
      <translation>Curva cerrada tras una bajada larga</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/sharp_curves.py" />
      <source>A curve of radius {radius} ends a tangent of {length}, on which drivers gain speed. Give it a greater radius, or break the tangent with a gentle curve.</source>
      <translation>Una curva de radio {radius} cierra una recta de {length}, en la que los conductores ganan velocidad. Dele un radio mayor, o corte la recta con una curva suave.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/sharp_curves.py" />
      <source>A curve of radius {radius} lies at the foot of a descent that falls {fall} in {length}, where a truck's brakes may be hot. Give it a greater radius, or allow for an escape ramp before it.</source>
      <translation>Una curva de radio {radius} está al pie de una bajada que desciende {fall} en {length}, donde los frenos de un camión pueden ir calientes. Dele un radio mayor, o prevea antes un lecho de frenado.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/short_sight.py" />
      <source>Short sight</source>
      <translation>Visibilidad insuficiente</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/short_sight.py" />
      <source>Drivers see {available} ahead, but need {needed} to stop. Widen the cutting on the inside of the curve, or give the curve or the crest a greater radius.</source>
      <translation>Los conductores ven {available} por delante, pero necesitan {needed} para detenerse. Ensanche el desmonte por el interior de la curva, o dé un radio mayor a la curva o al acuerdo.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/small_deflections.py" />
      <source>Small deflection</source>
      <translation>Ángulo de giro pequeño</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/small_deflections.py" />
      <source>A curve turns by only {deflection}, and may look like a kink. The Spanish standard advises {advised} (20 gon). Remove the curve, or make it long.</source>
      <translation>Una curva gira solo {deflection}, y puede parecer un quiebro. La norma española aconseja {advised} (20 gon). Quite la curva o alárguela.</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/speed_drops.py" />
      <source>Speed drop</source>
      <translation>Caída de velocidad</translation>
    </message>
    <message>
      <location filename="../../core/studies/review/speed_drops.py" />
      <source>Cars must brake from {before} to {after} for a curve of radius {radius}. Give it a greater radius, or lead into it with a gentler curve. Otherwise, add warning signs.</source>
      <translation>Los turismos deben frenar de {before} a {after} ante una curva de radio {radius}. Dele un radio mayor, o precédala de una curva más suave. Si no es posible, señalícela.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{one} and {other} cost the same.</source>
      <translation>{one} y {other} cuestan lo mismo.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>No single price makes another road cheaper, even at zero or at double.</source>
      <translation>Ningún precio por sí solo hace más barato otro trazado, ni anulándolo ni duplicándolo.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>These are whole-life costs. The range of users' costs covers both their unit values and the traffic.</source>
      <translation>Son costes de toda la vida útil. El rango de los costes de los usuarios abarca a la vez sus valores unitarios y el tráfico.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>The order could still change if the DEM is too high under one road and too low under another.</source>
      <translation>El orden aún podría cambiar si el MDE peca por exceso en un trazado y por defecto en otro.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>The ranges are {share} either way for prices, and {height} for the ground's height.</source>
      <translation>Los intervalos son del {share} en más o en menos para los precios, y de {height} para la cota del terreno.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>For "{line}" the range is {share}.</source>
      <translation>Para «{line}» el intervalo es del {share}.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>The roads were priced again as they stand, not designed again. At other prices, a road that is not among them may be cheaper still.</source>
      <translation>Los trazados se valoraron de nuevo tal cual, sin volver a proyectarlos. Con otros precios, un trazado distinto de estos puede ser aún más barato.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} is not ranked: it breaks a rule.</source>
      <translation>{name} no entra en el orden: incumple una regla.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>No design meets every rule, so there is no ranking.</source>
      <translation>Ningún trazado cumple todas las reglas, así que no hay orden.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>Only {name} meets every rule, so there is no ranking to test.</source>
      <translation>Solo {name} cumple todas las reglas, así que no tiene rival.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} costs {gap} less than {second}, and stays the cheapest with every price and the ground's height anywhere in their ranges.</source>
      <translation>{name} cuesta {gap} menos que {second}, y sigue siendo el más barato con cualquier valor de los precios y de la cota del terreno dentro de sus intervalos.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} costs {gap} less than {second}, but that is not certain: a single value within its range can make another road cheaper.</source>
      <translation>{name} cuesta {gap} menos que {second}, pero su ventaja no es segura: un solo valor dentro de su intervalo puede hacer más barato otro trazado.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} costs {gap} less than {second}. No single value within its range changes that, but several together can make {threat} cheaper.</source>
      <translation>{name} cuesta {gap} menos que {second}. Ningún valor por sí solo lo cambia dentro de su intervalo, pero varios juntos pueden hacer más barato {threat}.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the ground lies over {change} below the DEM.</source>
      <translation>{rival} es más barato si el terreno está más de {change} por debajo del MDE.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the ground lies over {change} above the DEM.</source>
      <translation>{rival} es más barato si el terreno está más de {change} por encima del MDE.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the prices of "{line}" fall by over {change}.</source>
      <translation>{rival} es más barato si los precios de «{line}» bajan más del {change}.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the prices of "{line}" rise by over {change}.</source>
      <translation>{rival} es más barato si los precios de «{line}» suben más del {change}.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the price of "{line}" falls from {given} to below {turn}.</source>
      <translation>{rival} es más barato si el precio de «{line}» baja de {given} a menos de {turn}.</translation>
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the price of "{line}" rises from {given} to above {turn}.</source>
      <translation>{rival} es más barato si el precio de «{line}» sube de {given} a más de {turn}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Left</source>
      <translation>Izquierda</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Right</source>
      <translation>Derecha</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Angle point</source>
      <translation>Quiebro</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Each clothoid</source>
      <translation>Cada clotoide</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Clothoid in</source>
      <translation>Clotoide de entrada</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Clothoid out</source>
      <translation>Clotoide de salida</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Turn</source>
      <translation>Giro</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Deflection</source>
      <translation>Ángulo de giro</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Arc</source>
      <translation>Curva circular</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Tangent before</source>
      <translation>Recta anterior</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Vertex easting</source>
      <translation>X del vértice</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Vertex northing</source>
      <translation>Y del vértice</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Vertex</source>
      <translation>Vértice</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Grade before</source>
      <translation>Inclinación anterior</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Grade after</source>
      <translation>Inclinación posterior</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Curve length</source>
      <translation>Longitud del acuerdo</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Crest</source>
      <translation>Convexo</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Sag</source>
      <translation>Cóncavo</translation>
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Grades</source>
      <translation>Rasantes</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Whole-life cost</source>
      <translation>Coste en la vida útil</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Net present value</source>
      <translation>Valor actual neto</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Benefit ÷ cost</source>
      <translation>Beneficio ÷ coste</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Break-even vehicles a day</source>
      <translation>Vehículos al día de equilibrio</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Saved by a car</source>
      <translation>Ahorro de un coche</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Trip by car</source>
      <translation>Viaje en coche</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Trip by truck</source>
      <translation>Viaje en camión</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Crashes a year</source>
      <translation>Accidentes al año</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>CO₂ of building</source>
      <translation>CO₂ de la construcción</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>CO₂ of traffic</source>
      <translation>CO₂ del tráfico</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Users' costs and carbon</source>
      <translation>Costes de los usuarios y carbono</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>CO₂ in all</source>
      <translation>CO₂ total</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Do nothing</source>
      <translation>No hacer nada</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Criterion</source>
      <translation>Criterio</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Criteria</source>
      <translation>Criterios</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Doing nothing leaves those same vehicles on the existing road, at its speed limits. The rest of its traffic is the same either way, and is not counted.</source>
      <translation>No hacer nada deja esos mismos vehículos en la carretera existente, a sus límites de velocidad. El resto de su tráfico es igual en ambos casos, y no se cuenta.</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Users' costs are present values at {rate} over {years} years, for {daily} vehicles a day on the new road, with {trucks} trucks and {growth} growth a year.</source>
      <translation>Los costes de los usuarios son valores actuales al {rate} en {years} años, para {daily} vehículos al día en la nueva carretera, con un {trucks} de camiones y un crecimiento anual del {growth}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>This is not a traffic model: the traffic is as given, and meets no queues or junctions. The supplied values of time, fuel, crashes and CO₂ are placeholders.</source>
      <translation>Esto no es un modelo de tráfico: el tráfico es el indicado, y no encuentra colas ni intersecciones. Los valores suministrados de tiempo, combustible, accidentes y CO₂ son provisionales.</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>{name}: taken</source>
      <translation>{name}: ocupados</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>{name}: area taken</source>
      <translation>{name}: superficie ocupada</translation>
    </message>
    <message>
      <location filename="../../core/tables/appraisal.py" />
      <source>{name}: within {distance}</source>
      <translation>{name}: a menos de {distance}</translation>
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Cost line</source>
      <translation>Capítulo</translation>
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Item</source>
      <translation>Partida</translation>
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Quantity</source>
      <translation>Medición</translation>
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Unit price</source>
      <translation>Precio unitario</translation>
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Amount</source>
      <translation>Importe</translation>
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>each</source>
      <translation>ud.</translation>
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Bill of quantities</source>
      <translation>Mediciones y precios</translation>
    </message>
    <message>
      <location filename="../../core/tables/cautions.py" />
      <source>{name}: {finding} at {station}</source>
      <translation>{name}: {finding} en {station}</translation>
    </message>
    <message>
      <location filename="../../core/tables/cautions.py" />
      <source>{name} breaks "{rule}" at {station}</source>
      <translation>{name} incumple «{rule}» en {station}</translation>
    </message>
    <message>
      <location filename="../../core/tables/cautions.py" />
      <source>It has {worst}, and the limit is {limit}.</source>
      <translation>Tiene {worst}, y el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/combined.py" />
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../../core/tables/combined.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../../core/tables/combined.py" />
      <source>Alternative</source>
      <translation>Alternativa</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>The unit prices supplied with Corridor Designer are placeholders. Unless local prices have replaced them, these costs compare the routes and are not a budget.</source>
      <translation>Los precios unitarios que trae Corridor Designer son ficticios. Si no se han sustituido por precios locales, estos costes sirven para comparar trazados y no son un presupuesto.</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>On bridges</source>
      <translation>En puente</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>In tunnels</source>
      <translation>En túnel</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>Wall length</source>
      <translation>Longitud de muros</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>Lines crossed</source>
      <translation>Líneas cruzadas</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>Channels crossed</source>
      <translation>Cauces cruzados</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>Overlap</source>
      <translation>Solape</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>{name} breaks the rule "{rule}" at station {station}.</source>
      <translation>{name} incumple la regla «{rule}» en el P.K. {station}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>Overlap is the share of a road's length that lies in the cheapest road's corridor, which reaches {reach} to each side of it.</source>
      <translation>El solape es la parte de la longitud de un trazado que queda en el corredor del más barato, que abarca {reach} a cada lado de este.</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>The results are in {crs}.</source>
      <translation>Los resultados están en {crs}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>The search minimised the whole-life cost. A better road may exist, but none can cost less than {bound} over its life.</source>
      <translation>La búsqueda persiguió el menor coste en la vida útil. Puede existir una carretera mejor, pero ninguna puede costar menos de {bound} en su vida útil.</translation>
    </message>
    <message>
      <location filename="../../core/tables/comparison.py" />
      <source>These are the cheapest roads that the search found. A cheaper one may exist, but none can cost less than {bound}.</source>
      <translation>Estos son los trazados más baratos que encontró la búsqueda. Puede haber otro más barato, pero ninguno puede costar menos de {bound}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Rule</source>
      <translation>Regla</translation>
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Worst value</source>
      <translation>Peor valor</translation>
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Verdict</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Met</source>
      <translation>Cumple</translation>
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Not met</source>
      <translation>No cumple</translation>
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>{verdict} (coarse data)</source>
      <translation>{verdict} (datos imprecisos)</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Channel, {catchment}</source>
      <translation>Cauce, {catchment}</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Culvert {width} × {height}</source>
      <translation>ODT {width} × {height}</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Structure</source>
      <translation>Estructura</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Catchment</source>
      <translation>Cuenca</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Cut off by the DEM</source>
      <translation>Cortada por el MDE</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Opening width</source>
      <translation>Anchura libre</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Opening height</source>
      <translation>Altura libre</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Barrel or span</source>
      <translation>Conducto o luz</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Bed</source>
      <translation>Lecho</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Culvert's cost</source>
      <translation>Coste de la obra</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../../core/tables/drainage.py" />
      <source>Culvert schedule</source>
      <translation>Obras de drenaje</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Parcel</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Land taken</source>
      <translation>Suelo ocupado</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Cost</source>
      <translation>Coste</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>In no parcel</source>
      <translation>Fuera de toda parcela</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Parcels</source>
      <translation>Parcelas</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Length inside</source>
      <translation>Longitud dentro</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Avoided zones</source>
      <translation>Zonas a evitar</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Earth</source>
      <translation>Tierras</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Cut from</source>
      <translation>Desmonte desde</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Cut to</source>
      <translation>Desmonte hasta</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Fill from</source>
      <translation>Terraplén desde</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Fill to</source>
      <translation>Terraplén hasta</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Compacted volume</source>
      <translation>Volumen compactado</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Mean distance</source>
      <translation>Distancia media</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Hauled</source>
      <translation>Transportado</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Borrow pits and tips</source>
      <translation>Préstamos y vertederos</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Travelling</source>
      <translation>Sentido</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Worst at</source>
      <translation>Peor en</translation>
    </message>
    <message>
      <location filename="../../core/tables/ground.py" />
      <source>Area of earthworks</source>
      <translation>Superficie de explanación</translation>
    </message>
    <message>
      <location filename="../../core/tables/ground.py" />
      <source>Zones of ground</source>
      <translation>Zonas de terreno</translation>
    </message>
    <message>
      <location filename="../../core/tables/ground.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../core/tables/ground.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../core/tables/ground.py" />
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <location filename="../../core/tables/ground.py" />
      <source>Used</source>
      <translation>Usado</translation>
    </message>
    <message>
      <location filename="../../core/tables/ground.py" />
      <source>Cost, with haul</source>
      <translation>Coste, con transporte</translation>
    </message>
    <message>
      <location filename="../../core/tables/overview.py" />
      <source>Broken rules</source>
      <translation>Reglas incumplidas</translation>
    </message>
    <message>
      <location filename="../../core/tables/overview.py" />
      <source>Serious findings</source>
      <translation>Observaciones graves</translation>
    </message>
    <message>
      <location filename="../../core/tables/review.py" />
      <source>The review is advice from simple models. It is not a rule, and not a road safety audit.</source>
      <translation>La revisión es un consejo basado en modelos sencillos. No es una regla ni una auditoría de seguridad vial.</translation>
    </message>
    <message>
      <location filename="../../core/tables/review.py" />
      <source>The design review found no problems.</source>
      <translation>La revisión del trazado no encontró nada que señalar.</translation>
    </message>
    <message>
      <location filename="../../core/tables/review.py" />
      <source>Severity</source>
      <translation>Gravedad</translation>
    </message>
    <message>
      <location filename="../../core/tables/review.py" />
      <source>Finding</source>
      <translation>Observación</translation>
    </message>
    <message>
      <location filename="../../core/tables/review.py" />
      <source>Problem and fix</source>
      <translation>Problema y solución</translation>
    </message>
    <message>
      <location filename="../../core/tables/review.py" />
      <source>Either way</source>
      <translation>Ambos sentidos</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Easting</source>
      <translation>X</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Northing</source>
      <translation>Y</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Bearing</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Setting out</source>
      <translation>Replanteo</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Cut in {soil}</source>
      <translation>Desmonte en {soil}</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Cut area</source>
      <translation>Área de desmonte</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Fill area</source>
      <translation>Área de terraplén</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Earthwork</source>
      <translation>Movimiento de tierras</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Curve {number} begins</source>
      <translation>Inicio de la curva {number}</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Arc {number} begins</source>
      <translation>Inicio de la circular {number}</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Arc {number} ends</source>
      <translation>Fin de la circular {number}</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Curve {number} ends</source>
      <translation>Fin de la curva {number}</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Vertical curve {number} begins</source>
      <translation>Inicio del acuerdo vertical {number}</translation>
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Vertical curve {number} ends</source>
      <translation>Fin del acuerdo vertical {number}</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Junction</source>
      <translation>Intersección</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Viaduct</source>
      <translation>Viaducto</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Existing</source>
      <translation>Existente</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Over</source>
      <translation>Por encima</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Under</source>
      <translation>Por debajo</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>At grade</source>
      <translation>A nivel</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Side</source>
      <translation>Lado</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Greatest height or depth</source>
      <translation>Altura o profundidad máxima</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Deck or face</source>
      <translation>Tablero o paramento</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Road passes</source>
      <translation>La carretera pasa</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Crossed line</source>
      <translation>Línea cruzada</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Vertical clearance</source>
      <translation>Gálibo vertical</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Fixed cost</source>
      <translation>Coste fijo</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Skew</source>
      <translation>Esviaje</translation>
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Span</source>
      <translation>Luz</translation>
    </message>
    <message>
      <location filename="../../core/text/coordinates.py" />
      <source>"{text}" is not clearly one point. Write two coordinates with no thousands separator, such as 500250.5 and 4701000, or 8°32'10"W and 42°10'05"N.</source>
      <translation>«{text}» no es claramente un punto. Escriba dos coordenadas sin separador de miles, como 500250.5 y 4701000, o 8°32'10"W y 42°10'05"N.</translation>
    </message>
    <message>
      <location filename="../../core/text/files.py" />
      <source>{path} is over {size} MB, too large to read as text. Check its path, or clip it.</source>
      <translation>{path} supera los {size} MB, demasiado para leerlo como texto. Revise su ruta o recórtelo.</translation>
    </message>
    <message>
      <location filename="../../core/text/files.py" />
      <source>{name} is not Unicode, and was read as Western European (Windows-1252). If it is in another alphabet, save it as UTF-8.</source>
      <translation>{name} no es Unicode y se leyó como europeo occidental (Windows-1252). Si está en otro alfabeto, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../core/text/files.py" />
      <source>{path} cannot be read as text. Save it as UTF-8.</source>
      <translation>{path} no se puede leer como texto. Guárdelo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../core/text/files.py" />
      <source>The file {path} does not exist. Check its path.</source>
      <translation>El archivo {path} no existe. Revise su ruta.</translation>
    </message>
    <message>
      <location filename="../../core/text/files.py" />
      <source>{path} cannot be read ({reason}). Check its path and permissions.</source>
      <translation>No se puede leer {path} ({reason}). Revise su ruta y sus permisos.</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Buffer</source>
      <translation>Margen</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Class table</source>
      <translation>Tabla de clases</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Height field</source>
      <translation>Campo de cota</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Max length</source>
      <translation>Longitud máxima</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Passable</source>
      <translation>Franqueable</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Price field</source>
      <translation>Campo de precio</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Prices are</source>
      <translation>Los precios son</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Assigned CRS</source>
      <translation>SRC asignado</translation>
    </message>
    <message>
      <location filename="../../core/text/keys.py" />
      <source>Additional no data value</source>
      <translation>Valor adicional de sin datos</translation>
    </message>
    <message>
      <location filename="../../core/text/matching.py" />
      <source>{path} holds text in an encoding that it does not name. Save it again as UTF-8.</source>
      <translation>{path} contiene texto en una codificación que no indica. Vuelva a guardarlo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Central</source>
      <translation>Central</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Soil</source>
      <translation>Tierra</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Rock</source>
      <translation>Roca</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A dual carriageway to the AASHTO Green Book, metric, at 8 % superelevation, taken second-hand: its radii, K values and stopping sight distances.</source>
      <translation>Una carretera de calzadas separadas según el Green Book de la AASHTO, métrico, con peralte del 8 %, tomado de segunda mano: sus radios, valores de K y distancias de parada.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>The spiral lengths, tangents, grades, vertical curve lengths, superelevation by radius, section, driver's path and soils are the project's own.</source>
      <translation>Las longitudes de clotoide, las rectas, las inclinaciones, las longitudes de acuerdo, el peralte según el radio, la sección, la trayectoria del conductor y los estratos son del propio proyecto.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Prices are placeholders.</source>
      <translation>Los precios son ficticios.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A starting point for planning, to be checked against the standard in force.</source>
      <translation>Un punto de partida para planificar, que debe contrastarse con la norma vigente.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A two-lane road to the AASHTO Green Book, metric, at 8 % superelevation, taken second-hand: its radii, K values and stopping sight distances.</source>
      <translation>Una carretera de dos carriles según el Green Book de la AASHTO, métrico, con peralte del 8 %, tomado de segunda mano: sus radios, valores de K y distancias de parada.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Soils and unit prices for the other presets.</source>
      <translation>Estratos y precios unitarios para las demás plantillas.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>All are the project's own placeholders: put yours in their place.</source>
      <translation>Todos son valores ficticios del propio proyecto: sustitúyalos por los suyos.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A road for 80 km/h: Table 1 of Vázquez-Méndez, Casal, Santamarina and Castro, doi:10.1111/mice.12350.</source>
      <translation>Una carretera para 80 km/h: tabla 1 de Vázquez-Méndez, Casal, Santamarina y Castro, doi:10.1111/mice.12350.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A starting point for planning, to be checked against the standard in force and your own prices.</source>
      <translation>Un punto de partida para planificar, que debe contrastarse con la norma vigente y con sus propios precios.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A dual carriageway to Spain's Norma 3.1-IC (2016): its radii, tangents, grades, Kv, superelevation and stopping distance.</source>
      <translation>Una carretera de calzadas separadas según la Norma 3.1-IC (2016) de España: sus radios, rectas, inclinaciones, Kv, peraltes y distancia de parada.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>The clothoid lengths follow an unverified copy of its formulas and count as the project's own, as do the shortest straight grade and vertical curve, the section, the driver's path and the soils.</source>
      <translation>Las longitudes de clotoide siguen una copia no verificada de sus fórmulas y cuentan como del propio proyecto, al igual que la rasante uniforme y el acuerdo más cortos, la sección, la trayectoria del conductor y los estratos.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A two-lane road to Spain's Norma 3.1-IC (2016): its radii, tangents, grades, Kv, superelevation and stopping distance.</source>
      <translation>Una carretera de dos carriles según la Norma 3.1-IC (2016) de España: sus radios, rectas, inclinaciones, Kv, peraltes y distancia de parada.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A single-lane gravel track for farms, forests and sites.</source>
      <translation>Un camino de zahorra de un carril para fincas, montes y obras.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>It follows no standard: every figure is the project's own.</source>
      <translation>No sigue ninguna norma: todas las cifras son del propio proyecto.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A starting point for planning, to be checked against the rules in force.</source>
      <translation>Un punto de partida para planificar, que debe contrastarse con las reglas vigentes.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A two-lane road to the AASHTO Green Book, in mph and feet, at 8 % superelevation, taken second-hand: its radii, K values and stopping sight distances.</source>
      <translation>Una carretera de dos carriles según el Libro Verde de AASHTO, en mph y pies, con peralte del 8 %, tomado de segunda mano: sus radios, valores de K y distancias de visibilidad de parada.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Stopping sight is a rule.</source>
      <translation>La visibilidad de parada es una regla.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>The further rules, on short curves, neighbouring radii, run-off, drainage, long climbs, heights, benches, walls and tunnels, are the project's own, but for the shortest curve, the tangent between curves of one hand and the run-off, which are second-hand.</source>
      <translation>Las reglas adicionales, sobre curvas cortas, radios consecutivos, transición del peralte, drenaje, rampas largas, alturas, bermas, muros y túneles, son propias del proyecto, salvo la curva más corta, la recta entre curvas del mismo sentido y la transición del peralte, que son de segunda mano.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A divided highway to the AASHTO Green Book, in mph and feet, at 8 % superelevation, taken second-hand: its radii, K values and stopping sight distances.</source>
      <translation>Una carretera de calzadas separadas según el Libro Verde de AASHTO, en mph y pies, con peralte del 8 %, tomado de segunda mano: sus radios, valores de K y distancias de visibilidad de parada.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>A single carriageway to the UK's DMRB CD 109, taken second-hand: its desirable radii, grades, K values and stopping sight distances, with no relaxations.</source>
      <translation>Una carretera de calzada única según la DMRB CD 109 del Reino Unido, tomada de segunda mano: sus radios deseables, pendientes, valores de K y distancias de visibilidad de parada, sin relajaciones.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>The transition lengths, tangents, vertical curve lengths, superelevation by radius, section, driver's path and heights, and soils are the project's own.</source>
      <translation>Las longitudes de transición, las rectas, las longitudes de los acuerdos verticales, el peralte por radio, la sección, la trayectoria y las alturas del conductor, y los suelos son propios del proyecto.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>The further rules, on short curves, neighbouring radii, run-off, drainage, long climbs, heights, benches, walls and tunnels, are the project's own.</source>
      <translation>Las reglas adicionales, sobre curvas cortas, radios consecutivos, transición del peralte, drenaje, rampas largas, alturas, bermas, muros y túneles, son propias del proyecto.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>An all-purpose dual carriageway to the UK's DMRB CD 109, taken second-hand: its desirable radii, grades, K values and stopping sight distances, with no relaxations.</source>
      <translation>Una carretera de calzadas separadas de uso general según la DMRB CD 109 del Reino Unido, tomada de segunda mano: sus radios deseables, pendientes, valores de K y distancias de visibilidad de parada, sin relajaciones.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Further rules limit short curves, long climbs, heights, walls and tunnels, and add benches.</source>
      <translation>Otras reglas limitan las curvas cortas, las rampas largas, las alturas, los muros y los túneles, y añaden bermas.</translation>
    </message>
    <message>
      <location filename="../../core/text/names.py" />
      <source>Option {letter}</source>
      <translation>Opción {letter}</translation>
    </message>
    <message>
      <location filename="../../core/workers/limits.py" />
      <source>"{name}" is {value}. Give a whole number from 1 up, or leave it out.</source>
      <translation>"{name}" es {value}. Indique un número entero a partir de 1, u omítalo.</translation>
    </message>
    <message>
      <location filename="../../plugin.py" />
      <source>Design the cheapest buildable road between two points</source>
      <translation>Proyecta la carretera viable más barata entre dos puntos</translation>
    </message>
    <message>
      <location filename="../../plugin.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/buttons.py" />
      <source>Move at most</source>
      <translation>Apartarse como máximo</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/buttons.py" />
      <source>How far the optimised road may lie from this one.</source>
      <translation>Cuánto puede alejarse de este el trazado optimizado.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/buttons.py" />
      <source>Any distance</source>
      <translation>Cualquier distancia</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>Adjust</source>
      <translation>Ajustar</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>Changes a copy of the selected road by hand.</source>
      <translation>Modifica a mano una copia del trazado seleccionado.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>These are your unfinished edits. Undo goes back to the original.</source>
      <translation>Estos son sus cambios sin terminar. Deshacer vuelve al original.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>The adjusted road is not in the results yet.</source>
      <translation>El trazado ajustado aún no está en los resultados.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>{name}, adjusted</source>
      <translation>{name}, ajustado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>Pricing</source>
      <translation>Valorando</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>The search found nothing better.</source>
      <translation>La búsqueda no encontró nada mejor.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>Re-optimised. Undo brings your own version back.</source>
      <translation>Reoptimizado. Deshacer recupera su versión.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>Re-optimising</source>
      <translation>Reoptimizando</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/command.py" />
      <source>{name} has unfinished edits. Select it and press Adjust.</source>
      <translation>{name} tiene cambios sin terminar. Selecciónelo y pulse Ajustar.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/controller.py" />
      <source>Adjusting {name} (estimate)</source>
      <translation>Ajustando {name} (estimación)</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/controller.py" />
      <source>Adjusting {name}</source>
      <translation>Ajustando {name}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>Open a road</source>
      <translation>Abrir un trazado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>LandXML and results</source>
      <translation>LandXML y resultados</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>LandXML or result file</source>
      <translation>Archivo LandXML o de resultado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>Choose the file's CRS</source>
      <translation>Elija el SRC del archivo</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>All alignments</source>
      <translation>Todos los ejes</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>The alignment to read</source>
      <translation>El eje que se lee</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>The first profile</source>
      <translation>La primera rasante</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>The profile to read</source>
      <translation>La rasante que se lee</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>Choose a LandXML file or a result file that can be read.</source>
      <translation>Elija un archivo LandXML o de resultado que se pueda leer.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>Roads: {names}</source>
      <translation>Trazados: {names}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>Reading the file</source>
      <translation>Leyendo el archivo</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/file_source.py" />
      <source>{name} does not say what CRS it is in. Choose the one that it was drawn in.</source>
      <translation>{name} no indica en qué SRC está. Elija aquel en el que se dibujó.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/given.py" />
      <source>{name}, optimised</source>
      <translation>{name}, optimizado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>A sketch, or a layer of roads.</source>
      <translation>Un croquis, o una capa de carreteras.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Choose a layer</source>
      <translation>Elija una capa</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Pick</source>
      <translation>Señalar</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Click a line on the map to select it.</source>
      <translation>Haga clic en una línea del mapa para seleccionarla.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Decide from the line</source>
      <translation>Según la línea</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>The cheapest, for a new road</source>
      <translation>El más barato, para una carretera nueva</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>On the ground, for an existing road</source>
      <translation>Sobre el terreno, para una existente</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>An existing road keeps to its line, and to the ground if it has no heights. By default, a closely traced line is an existing road, and a sketch a new one.</source>
      <translation>Una carretera existente se ciñe a su línea, y al terreno si no tiene cotas. Por defecto, una línea calcada con detalle es una carretera existente, y un croquis, una nueva.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Choose a layer of lines, or press Pick and click a line.</source>
      <translation>Elija una capa de líneas, o pulse Señalar y haga clic en una línea.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Select the features of one road in "{name}", or press Pick and click it.</source>
      <translation>Seleccione los objetos de una carretera en «{name}», o pulse Señalar y haga clic en ella.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>The lines of "{name}" cannot be copied ({reason}). Repair the layer.</source>
      <translation>No se pueden copiar las líneas de «{name}» ({reason}). Repare la capa.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>The map shows no line there. Click nearer to the road.</source>
      <translation>El mapa no muestra allí ninguna línea. Haga clic más cerca de la carretera.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Features selected: {count}</source>
      <translation>Objetos seleccionados: {count}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/layer_source.py" />
      <source>Select the pieces of one road, pick a line, or sketch one.</source>
      <translation>Seleccione los tramos de una carretera, elija una línea o dibuje un croquis.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>A line in a layer</source>
      <translation>Una línea de una capa</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>A LandXML file or a stored result</source>
      <translation>Un archivo LandXML o un resultado guardado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>Price it as it stands</source>
      <translation>Valorar tal cual</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>Adds it to the results, with any rules that it breaks.</source>
      <translation>Lo añade a los resultados, con las reglas que incumpla.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>Optimise near it</source>
      <translation>Optimizar cerca</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>Adds it to the results, beside the cheapest road that is found near it.</source>
      <translation>Lo añade a los resultados, junto al trazado más barato que se encuentre cerca.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>Start from a road of your own. It is priced with all that is under Inputs.</source>
      <translation>Parta de un trazado propio. Se valora con todo lo que hay en Datos.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>Your line</source>
      <translation>Su línea</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>Fitting and pricing the road</source>
      <translation>Ajustando y valorando el trazado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/page.py" />
      <source>An end of the road lies outside the DEM "{dem}". Shorten it, check its CRS, or choose another DEM.</source>
      <translation>Un extremo del trazado queda fuera del MDE «{dem}». Acórtelo, revise su SRC o elija otro MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/sketch.py" />
      <source>Click the start, each corner and the end. A right click finishes the line.</source>
      <translation>Haga clic en el inicio, en cada vértice y en el final. Un clic derecho termina la línea.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/line/sketch.py" />
      <source>Sketch</source>
      <translation>Croquis</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Ctrl+Z</source>
      <translation>Ctrl+Z</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Ctrl+Shift+Z or Ctrl+Y</source>
      <translation>Ctrl+Mayús+Z o Ctrl+Y</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Drag on the map</source>
      <translation>Arrastrar en el mapa</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Re-optimise</source>
      <translation>Reoptimizar</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Searches for a cheaper road that keeps all that is locked.</source>
      <translation>Busca un trazado más barato que conserve todo lo bloqueado.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Profile alone</source>
      <translation>Solo el alzado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Re-optimises the profile, and leaves the plan.</source>
      <translation>Reoptimiza el alzado y conserva la planta.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Add to results</source>
      <translation>Añadir a resultados</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Makes a new run of this road. The original stays as it is.</source>
      <translation>Crea un nuevo cálculo con este trazado. El original queda como está.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Drag a vertex on the map or on the profile. Double-click to add one.</source>
      <translation>Arrastre un vértice en el mapa o en el perfil. Haga doble clic para añadir uno.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/panel.py" />
      <source>Re-optimise what is not locked</source>
      <translation>Reoptimizar lo no bloqueado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>The original's structures are gone: its run allows none.</source>
      <translation>Las estructuras del original se han quitado: su cálculo no admite ninguna.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>Compliance lists {count} more.</source>
      <translation>En Cumplimiento hay {count} más.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>It meets every rule.</source>
      <translation>Cumple todas las reglas.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>this road</source>
      <translation>esta carretera</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>No price</source>
      <translation>Sin precio</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>Pricing…</source>
      <translation>Valorando…</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>About {total} (estimate)</source>
      <translation>Unos {total} (estimación)</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>{cost} over its life</source>
      <translation>{cost} en su vida útil</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>The same as {name}</source>
      <translation>Igual que {name}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>{amount} more than {name}</source>
      <translation>{amount} más que {name}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>{amount} less than {name}</source>
      <translation>{amount} menos que {name}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>✗ {rule}, at {station}</source>
      <translation>✗ {rule}, en {station}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/price_label.py" />
      <source>✗ {rule}: {worst} against {limit}, at {station}</source>
      <translation>✗ {rule}: {worst} frente a {limit}, en {station}</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>The PI, where the two tangents meet, in the run's CRS.</source>
      <translation>Donde se cortan las dos rectas, en el SRC del cálculo.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>The PVI, where the two grades meet.</source>
      <translation>Donde se cortan las dos rasantes.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Of the arc.</source>
      <translation>De la curva circular.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Clothoid</source>
      <translation>Clotoide</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>The length of each of the two spirals.</source>
      <translation>La longitud de cada una de las dos clotoides.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>From start</source>
      <translation>Desde el inicio</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>The vertex to change.</source>
      <translation>El vértice que se modifica.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Locked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>A locked vertex stays in its place when you re-optimise.</source>
      <translation>Un vértice bloqueado se queda en su sitio al reoptimizar.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Radius too</source>
      <translation>También el radio</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Locks the radius as well. If not, the search chooses it.</source>
      <translation>Bloquea también el radio. Si no, lo elige la búsqueda.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Removes this vertex.</source>
      <translation>Quita este vértice.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>On the straight part after this vertex. Or double-click the map or the profile.</source>
      <translation>En el tramo recto que sigue a este vértice. O haga doble clic en el mapa o en el perfil.</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Add curve</source>
      <translation>Añadir curva</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Add grade change</source>
      <translation>Añadir cambio de rasante</translation>
    </message>
    <message>
      <location filename="../../ui/adjust/vertex_form.py" />
      <source>Grade change {number}</source>
      <translation>Cambio de rasante {number}</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_layer.py" />
      <source>Corridor map, run {number} (estimate)</source>
      <translation>Mapa de corredores, cálculo {number} (estimación)</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_layer.py" />
      <source>{low} to {high} % above the best road</source>
      <translation>Del {low} al {high} % más que la mejor carretera</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_layer.py" />
      <source>Over {most} %</source>
      <translation>Más del {most} %</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_tool.py" />
      <source>Estimates how much more the best road through each place would cost.</source>
      <translation>Estima cuánto más costaría la mejor carretera que pase por cada lugar.</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_tool.py" />
      <source>Design through a place</source>
      <translation>Proyectar por un lugar</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_tool.py" />
      <source>Click the corridor map, and the best road through there becomes a new run.</source>
      <translation>Haga clic en el mapa de corredores: la mejor carretera que pase por ahí será un nuevo cálculo.</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_tool.py" />
      <source>The corridor map is a rough estimate. Design through a place to price it.</source>
      <translation>El mapa de corredores es una estimación aproximada. Proyecte por un lugar para valorarlo.</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_tool.py" />
      <source>Mapping the corridors</source>
      <translation>Generando el mapa de corredores</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_tool.py" />
      <source>Click the place that the road must pass.</source>
      <translation>Haga clic en el lugar por el que debe pasar la carretera.</translation>
    </message>
    <message>
      <location filename="../../ui/corridor_tool.py" />
      <source>Designing the corridor</source>
      <translation>Proyectando el corredor</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Inputs</source>
      <translation>Datos</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Metric units</source>
      <translation>Métricas</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>US units</source>
      <translation>De EE. UU.</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>The units of the dock and of its exports.</source>
      <translation>Las unidades del panel y de sus exportaciones.</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Load example</source>
      <translation>Cargar ejemplo</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Opens a project with a synthetic town to bypass.</source>
      <translation>Abre un proyecto con un pueblo sintético que circunvalar.</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Run</source>
      <translation>Calcular</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Zoom to road</source>
      <translation>Zum al trazado</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Zoom to its profile on the map</source>
      <translation>Zum a su perfil en el mapa</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Plots</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Opens the plots and tables of the selected road.</source>
      <translation>Abre los gráficos y las tablas del trazado seleccionado.</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Profile PDF</source>
      <translation>Perfil en PDF</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Exports the selected road's profile.</source>
      <translation>Exporta el perfil longitudinal del trazado seleccionado.</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Price again</source>
      <translation>Valorar de nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Prices the selected road with the present inputs.</source>
      <translation>Valora el trazado seleccionado con los datos actuales.</translation>
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>The town, its terrain and its prices are synthetic. Press Run.</source>
      <translation>El pueblo, su terreno y sus precios son sintéticos. Pulse Calcular.</translation>
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Terrain (synthetic)</source>
      <translation>Terreno (sintético)</translation>
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Land prices (synthetic)</source>
      <translation>Precios del suelo (sintéticos)</translation>
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Restricted (synthetic)</source>
      <translation>Zonas prohibidas (sintéticas)</translation>
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Synthetic town bypass</source>
      <translation>Variante de un pueblo sintético</translation>
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Example (synthetic)</source>
      <translation>Ejemplo (sintético)</translation>
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Up to {price}</source>
      <translation>Hasta {price}</translation>
    </message>
    <message>
      <location filename="../../ui/failure/drawing.py" />
      <source>✗ Fault {numbers}</source>
      <translation>✗ Fallo {numbers}</translation>
    </message>
    <message>
      <location filename="../../ui/failure/drawing.py" />
      <source>Not a valid road</source>
      <translation>No es un trazado válido</translation>
    </message>
    <message>
      <location filename="../../ui/failure/panel.py" />
      <source>Close this notice</source>
      <translation>Cerrar este aviso</translation>
    </message>
    <message>
      <location filename="../../ui/failure/panel.py" />
      <source>Show</source>
      <translation>Ver</translation>
    </message>
    <message>
      <location filename="../../ui/failure/panel.py" />
      <source>The inputs have changed since. Press Run.</source>
      <translation>Los datos han cambiado desde entonces. Pulse Calcular.</translation>
    </message>
    <message>
      <location filename="../../ui/failure/panel.py" />
      <source>Depart from the standard and run</source>
      <translation>Apartarse de la norma y calcular</translation>
    </message>
    <message>
      <location filename="../../ui/failure/panel.py" />
      <source>Make this change and run</source>
      <translation>Hacer este cambio y calcular</translation>
    </message>
    <message>
      <location filename="../../ui/feature_copy.py" />
      <source>{name} cannot be copied. Repair its layer's source.</source>
      <translation>No se puede copiar {name}. Repare la fuente de su capa.</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>{name} manual</source>
      <translation>Manual de {name}</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>First page</source>
      <translation>Primera página</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>Contents</source>
      <translation>Índice</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Route</source>
      <translation>Recorrido</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Via points</source>
      <translation>Puntos de paso</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Tie-ins</source>
      <translation>Entronques</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Areas to avoid</source>
      <translation>Zonas a evitar</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Flood areas</source>
      <translation>Zonas inundables</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>More on the terrain</source>
      <translation>Más sobre el terreno</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Standard</source>
      <translation>Norma</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Design rules</source>
      <translation>Reglas de trazado</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Cross-section</source>
      <translation>Sección transversal</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Sight distance</source>
      <translation>Visibilidad</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Prices</source>
      <translation>Precios</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Soils</source>
      <translation>Estratos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Who is affected</source>
      <translation>A quién afecta</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Values of time and CO₂</source>
      <translation>Valores del tiempo y del CO₂</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Advanced</source>
      <translation>Avanzado</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/all_forms.py" />
      <source>Files</source>
      <translation>Archivos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/exchange.py" />
      <source>Some prices are placeholders in euros, but are counted as {currency}. Press Currency to convert them.</source>
      <translation>Algunos precios son provisionales y están en euros, pero se cuentan como {currency}. Pulse Moneda para convertirlos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/exchange.py" />
      <source>The usual prices of crossings are in euros. Type all of yours, or a rate for these.</source>
      <translation>Los precios habituales de los cruces están en euros. Escriba todos los suyos, o un tipo de cambio para estos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/exchange.py" />
      <source>"{price}" is still a placeholder in euros. Type yours in {currency}.</source>
      <translation>«{price}» sigue siendo un precio provisional en euros. Escriba el suyo en {currency}.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>The values of the cells that count, such as 3, 7.</source>
      <translation>Los valores de las celdas que cuentan, como 3, 7.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>All but 0</source>
      <translation>Todos salvo 0</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>Tables (*.csv *.tsv *.txt)</source>
      <translation>Tablas (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>For a layer of classes: a CSV file of class and price.</source>
      <translation>Para una capa de clases: un archivo CSV de clase y precio.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>From the scenario: {count}</source>
      <translation>Del escenario: {count}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_box.py" />
      <source>The band to read.</source>
      <translation>La banda que se lee.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>All the settings of this layer</source>
      <translation>Todos los ajustes de esta capa</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>"{name}" has no field "{key}". Choose one.</source>
      <translation>«{name}» no tiene el campo «{key}». Elija uno.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>The classes of "{name}" are not numbers. List them as in 3, 7.</source>
      <translation>Las clases de «{name}» no son números. Escríbalas como en 3, 7.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>(add a layer)</source>
      <translation>(añadir una capa)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/only_box.py" />
      <source>Choose a field, and tick the values of the features that count.</source>
      <translation>Elija un campo y marque los valores de los objetos que cuentan.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/only_box.py" />
      <source>Class field</source>
      <translation>Campo de clase</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/only_box.py" />
      <source>Classes</source>
      <translation>Clases</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/only_box.py" />
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/quantity_box.py" />
      <source>Off</source>
      <translation>Desactivado</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/quantity_box.py" />
      <source>Use {setting}</source>
      <translation>Usar {setting}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>Remove the row</source>
      <translation>Quitar la fila</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>Add a row</source>
      <translation>Añadir una fila</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>Two rows have the same radius. Change or remove one.</source>
      <translation>Dos filas tienen el mismo radio. Cambie o quite una.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>A row's shortest is above its longest. Change one.</source>
      <translation>La mínima de una fila supera su máxima. Cambie una.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/files/file_bar.py" />
      <source>JSON files (*.json)</source>
      <translation>Archivos JSON (*.json)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/files/loading.py" />
      <source>The dock has no box for the key "{key}", and leaves it out.</source>
      <translation>El panel no tiene casilla para la clave "{key}", y la omite.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/files/opening.py" />
      <source>In QGIS, the filter "{filter}" matches nothing in {path}. Retype it as the layer spells it.</source>
      <translation>En QGIS, el filtro «{filter}» no encuentra nada en {path}. Escríbalo tal como figura en la capa.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/files/opening.py" />
      <source>QGIS cannot open {path}. Save it as a GeoTIFF or a GeoPackage.</source>
      <translation>QGIS no puede abrir {path}. Guárdelo como GeoTIFF o GeoPackage.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/files/saving.py" />
      <source>{path} cannot be written ({reason}). Choose another folder.</source>
      <translation>No se puede escribir {path} ({reason}). Elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/fold.py" />
      <source>{group} (set)</source>
      <translation>{group} (definido)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Clear height</source>
      <translation>Gálibo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>The free height under a bridge, the least height over a culvert's bed, or the greatest step at grade.</source>
      <translation>La altura libre bajo un puente, la altura mínima sobre el lecho de una obra de drenaje, o el desnivel máximo de un cruce a nivel.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Width</source>
      <translation>Anchura</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>What a bridge must leave clear, or carry.</source>
      <translation>Lo que un puente debe dejar libre, o soportar.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Cost, each</source>
      <translation>Coste, por unidad</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Of each crossing, in addition to the price of its bridge.</source>
      <translation>De cada cruce, además del precio de su puente.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Cost, by length</source>
      <translation>Coste, por longitud</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>For the part of the crossed line under the earthworks, such as a culvert's pipe.</source>
      <translation>De la línea cruzada que cubre la explanación, como el tubo de una obra de drenaje.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Of joining the road, or crossing it at grade.</source>
      <translation>De enlazar con la carretera, o de cruzarla a nivel.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Closure</source>
      <translation>Corte</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Of closing the line.</source>
      <translation>De cortar la vía.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Greatest skew</source>
      <translation>Esviaje máximo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>From a right angle, at a bridge or at grade.</source>
      <translation>Desde la perpendicular, en un puente o a nivel.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Over it</source>
      <translation>Por encima</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Under it</source>
      <translation>Por debajo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Closes it</source>
      <translation>La corta</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>The search chooses among those that are ticked. With none, the usual ones.</source>
      <translation>La búsqueda elige entre las marcadas. Sin ninguna, las habituales.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>As usual</source>
      <translation>Lo habitual</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>Sets the usual figures, and how the lines are drawn.</source>
      <translation>Fija los valores habituales y cómo se dibujan las líneas.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>New road</source>
      <translation>Nueva carretera</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>What carries the new road.</source>
      <translation>Lo que sostiene la nueva carretera.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossing_terms.py" />
      <source>This step is too small for any road. Allow {step} or more.</source>
      <translation>Ningún trazado puede ceñirse a un desnivel tan pequeño. Permita {step} o más.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>By OpenStreetMap's tags</source>
      <translation>Según las etiquetas de OpenStreetMap</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Road, at grade</source>
      <translation>Carretera, a nivel</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>River</source>
      <translation>Río</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Stream</source>
      <translation>Arroyo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>A value of the class field, or of OpenStreetMap's tag.</source>
      <translation>Un valor del campo de clase, o de la etiqueta de OpenStreetMap.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Remove the class</source>
      <translation>Quitar la clase</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Add a class with figures of its own</source>
      <translation>Añadir una clase con valores propios</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>A class is listed twice. Change or remove one.</source>
      <translation>Una clase figura dos veces. Cambie o quite una.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Roads, railways or rivers.</source>
      <translation>Carreteras, ferrocarriles o ríos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Fills the boxes below with placeholders. Put your own figures in their place.</source>
      <translation>Rellena las casillas de abajo con valores ficticios. Sustitúyalos por los suyos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Own figures</source>
      <translation>Valores propios</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Figures</source>
      <translation>Valores</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Only</source>
      <translation>Solo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Name field</source>
      <translation>Campo del nombre</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Names each crossing.</source>
      <translation>Da nombre a cada cruce.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Splits the lines into classes. OpenStreetMap's tags need none.</source>
      <translation>Divide las líneas en clases. Las etiquetas de OpenStreetMap no lo necesitan.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>A bridge has no span, and costs only the sum above, as in the earlier rules.</source>
      <translation>Un puente no tiene luz y solo cuesta la suma de arriba, como en las reglas anteriores.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Bridges are lump sums</source>
      <translation>Puentes a tanto alzado</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>A lump sum needs a clear height, and one of over, under and at grade.</source>
      <translation>Un tanto alzado necesita un gálibo y una sola opción entre por encima, por debajo y a nivel.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Greatest step</source>
      <translation>Desnivel máximo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>Exchange rate</source>
      <translation>Tipo de cambio</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>What one euro is worth. It converts the placeholders, which are in euros.</source>
      <translation>Lo que vale un euro. Convierte los precios provisionales, que están en euros.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>Currency</source>
      <translation>Moneda</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>Convert them. One euro is worth</source>
      <translation>Convertirlos. Un euro vale</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>Not set</source>
      <translation>Sin definir</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>I will replace each with a price of my own</source>
      <translation>Sustituiré cada uno por un precio propio</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>Also convert the prices that I have typed</source>
      <translation>Convertir también los precios que he escrito</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>Symbol or code, such as $ or CHF</source>
      <translation>Símbolo o código, como $ o CHF</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>The prices that come with the plugin are placeholders in euros.</source>
      <translation>Los precios que trae el complemento son provisionales y están en euros.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/currency.py" />
      <source>Prices in layers are not converted. Those in {layers} will be read as {currency}.</source>
      <translation>Los precios de las capas no se convierten. Los de {layers} se leerán como {currency}.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/dem_check.py" />
      <source>"{name}" does not state the unit of its heights. Choose the Height unit under More on the terrain.</source>
      <translation>«{name}» no indica la unidad de sus cotas. Elija la Unidad de cota en Más sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/dem_check.py" />
      <source>"{name}" states another unit for its heights. Leave the Height unit, under More on the terrain, as the layer says.</source>
      <translation>«{name}» indica otra unidad para sus cotas. Deje la Unidad de cota, en Más sobre el terreno, según la capa.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>Gives every channel that the road crosses a culvert or a bridge, and prices it.</source>
      <translation>Da a cada cauce que cruza la carretera una obra de drenaje o un puente, y lo valora.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>Find channels in the DEM</source>
      <translation>Buscar cauces en el MDE</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>The formula and the prices are placeholders. Put your region's in their place.</source>
      <translation>La fórmula y los precios son provisionales. Sustitúyalos por los de su región.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>Drainage needs the new rules.</source>
      <translation>El drenaje requiere las reglas nuevas.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>Mapped lines, which take the place of the channels that the DEM gives near them.</source>
      <translation>Líneas cartografiadas, que sustituyen a los cauces que el MDE da cerca de ellas.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>Streams</source>
      <translation>Arroyos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>Lakes</source>
      <translation>Lagos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/drainage.py" />
      <source>Open water, which the road may pass only on a bridge.</source>
      <translation>Masas de agua, que la carretera solo puede cruzar con un puente.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>For compacted fill from there, in place of the price of borrowed fill.</source>
      <translation>Por el relleno compactado de allí, en lugar del precio del relleno de préstamo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>For loose earth dumped there, in place of the price of waste.</source>
      <translation>Por la tierra suelta vertida allí, en lugar del precio del vertido.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>For each one with no capacity in the field.</source>
      <translation>De cada uno que no la tenga en el campo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>Where the ground is of another kind, such as peat or rock at the surface.</source>
      <translation>Donde el terreno es de otra clase, como turba o roca en superficie.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>What the results call it.</source>
      <translation>Cómo la llaman los resultados.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>Borrow pits</source>
      <translation>Préstamos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>Tips</source>
      <translation>Vertederos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>A point or a polygon for each.</source>
      <translation>Un punto o un polígono para cada uno.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>The field that holds the price of a m³ at each. Empty for one price.</source>
      <translation>El campo con el precio de un m³ en cada uno. Vacío para un solo precio.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>The field that holds the capacity of each, in m³.</source>
      <translation>El campo con la capacidad de cada uno, en m³.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>Capacity field</source>
      <translation>Campo de capacidad</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>The field that names each in the results. Empty for the feature id.</source>
      <translation>El campo que nombra a cada uno en los resultados. Vacío para el id del objeto.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/ground.py" />
      <source>"{name}" has no price. Type one, or choose a field.</source>
      <translation>"{name}" no tiene precio. Escriba uno o elija un campo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>The price of all land for which the price layer gives none.</source>
      <translation>El precio de todo el suelo al que la capa de precios no da ninguno.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Polygons or a raster, with prices or classes.</source>
      <translation>Polígonos o un ráster, con precios o clases.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>(one price everywhere)</source>
      <translation>(un precio único)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Price layer</source>
      <translation>Capa de precios</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>The field that holds the price, or the class.</source>
      <translation>El campo que contiene el precio, o la clase.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Per m²</source>
      <translation>Por m²</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Per hectare</source>
      <translation>Por hectárea</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Of the whole parcel</source>
      <translation>De la parcela entera</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>The unit of the prices in the layer or the table.</source>
      <translation>A qué se refieren los precios de la capa o de la tabla.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>As the prices show</source>
      <translation>Según los precios</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Point: 12.50</source>
      <translation>Punto: 12.50</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Comma: 12,50</source>
      <translation>Coma: 12,50</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>For prices stored as text.</source>
      <translation>Para precios guardados como texto.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>The field that names each parcel in the results. Empty for the feature id.</source>
      <translation>El campo que nombra cada parcela en los resultados. Vacío para usar el id del objeto.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Parcel id</source>
      <translation>Id de parcela</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>No price field is chosen, so every parcel of "{name}" costs the land price above.</source>
      <translation>No se ha elegido campo de precio, así que cada parcela de «{name}» cuesta el precio del suelo de arriba.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Currency…</source>
      <translation>Moneda…</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>One euro is {rate} {currency}.</source>
      <translation>Un euro son {rate} {currency}.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The same seed gives the same roads. Another may find cheaper ones.</source>
      <translation>La misma semilla da los mismos trazados. Otra puede encontrarlos más baratos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The exact number of curves in plan.</source>
      <translation>El número exacto de curvas en planta.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The exact number of vertical curves.</source>
      <translation>El número exacto de acuerdos verticales.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The longest road to consider. Automatic is three times the straight line or, with the new rules, more if the climb needs it.</source>
      <translation>La carretera más larga que se considera. Automático es el triple de la línea recta o, con las reglas nuevas, más si lo exige el desnivel.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>First station</source>
      <translation>P.K. inicial</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The station of the start. An imported road that has stations of its own keeps them.</source>
      <translation>El P.K. del inicio. Una carretera importada con kilometraje propio lo conserva.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Default</source>
      <translation>Predeterminado</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Particle swarm</source>
      <translation>Enjambre de partículas</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Genetic</source>
      <translation>Genético</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>NOMAD</source>
      <translation>NOMAD</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Up to {count} roads</source>
      <translation>Hasta {count} trazados</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>One on each side</source>
      <translation>Uno por cada lado</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The cheapest only</source>
      <translation>Solo el más barato</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>A trade-off with users' costs</source>
      <translation>Un compromiso con los costes de los usuarios</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The sides are those of the largest restricted area on the straight line.</source>
      <translation>Los lados son los de la mayor zona prohibida que corta la línea recta.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Quick</source>
      <translation>Rápido</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Thorough</source>
      <translation>Exhaustivo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>More effort takes longer and may find cheaper roads.</source>
      <translation>Un esfuerzo mayor tarda más y puede encontrar trazados más baratos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The global search that runs before the roads are refined.</source>
      <translation>La búsqueda global que precede al afinado de los trazados.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The max length is less than the straight distance of {distance}. Raise it.</source>
      <translation>La longitud máxima es menor que la distancia en línea recta, de {distance}. Auméntela.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Widens every feature by this much. Points and lines need one.</source>
      <translation>Ensancha cada objeto en esta medida. Los puntos y las líneas lo necesitan.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>The points or lines of "{name}" have no area. Give them a buffer.</source>
      <translation>Los puntos o líneas de «{name}» no tienen superficie. Deles un margen.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>A raster of the bare ground's heights.</source>
      <translation>Un ráster de las cotas del terreno desnudo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Terrain (DEM)</source>
      <translation>Terreno (MDE)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Hillshade</source>
      <translation>Relieve</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Draws the DEM as shaded relief. Its heights stay the same.</source>
      <translation>Dibuja el MDE como relieve sombreado. Sus cotas no cambian.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Restricted</source>
      <translation>Prohibidas</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>What the road's land take must not touch.</source>
      <translation>Lo que la ocupación de la carretera no debe tocar.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>By bridge</source>
      <translation>En puente</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>By tunnel</source>
      <translation>En túnel</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>The structures that may pass through. Allow them under Structures.</source>
      <translation>Las estructuras que pueden atravesarla. Permítalas en Estructuras.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Polygons that the road's land take must stay inside.</source>
      <translation>Polígonos de los que no debe salir la ocupación de la carretera.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>(anywhere)</source>
      <translation>(cualquier lugar)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>For each chosen layer that has a selection. Other layers are used in full.</source>
      <translation>De cada capa elegida que tenga una selección. Las demás cuentan enteras.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Selected features only</source>
      <translation>Solo objetos seleccionados</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>That structure is not allowed yet. Allow it under Structures.</source>
      <translation>Esa estructura aún no está permitida. Permítala en Estructuras.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>No chosen layer has a selection. Select some features, or untick "Selected features only".</source>
      <translation>Ninguna capa elegida tiene una selección. Seleccione algún objeto o desmarque «Solo objetos seleccionados».</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Remove the stratum</source>
      <translation>Quitar el estrato</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>What the results call the stratum.</source>
      <translation>El nombre del estrato en los resultados.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Stratum</source>
      <translation>Estrato</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>A raster of the elevation of the stratum's top, in place of a depth.</source>
      <translation>Un ráster de la cota del techo del estrato, en lugar de una profundidad.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>(use the depth)</source>
      <translation>(usar la profundidad)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Add a deeper stratum</source>
      <translation>Añadir un estrato más profundo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Stratum {number}</source>
      <translation>Estrato {number}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>The stratum "{name}" starts no deeper than those above it. Lower its top.</source>
      <translation>El estrato «{name}» no empieza más hondo que los de encima. Baje su techo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Give it its own strata</source>
      <translation>Darle estratos propios</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>This preset's rules are the same at any speed, but the stopping distance is not.</source>
      <translation>Las reglas de esta plantilla son las mismas a cualquier velocidad, pero la distancia de parada no.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Kind of road</source>
      <translation>Tipo de vía</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>The standard gives its rules for this speed.</source>
      <translation>La norma da sus reglas para esta velocidad.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Reset</source>
      <translation>Restablecer</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Restores the standard's value wherever you have changed it.</source>
      <translation>Devuelve el valor de la norma a todos los que haya cambiado.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>The preset "{name}" cannot be read. Its values are kept, as changes to this one.</source>
      <translation>No se puede leer la plantilla «{name}». Sus valores se conservan, como cambios sobre esta.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Values changed: {count}</source>
      <translation>Valores cambiados: {count}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>This preset is of format 1, and lacks the new rules. Switch them on under Design rules, or choose a standard.</source>
      <translation>Esta plantilla es del formato 1, y le faltan las reglas nuevas. Actívelas en Reglas de trazado, o elija una norma.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>The braking friction needs a design speed. Type one.</source>
      <translation>El rozamiento longitudinal necesita una velocidad de proyecto. Escriba una.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>Add a survey</source>
      <translation>Añadir un levantamiento</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>LandXML or x y z text</source>
      <translation>LandXML o texto x y z</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>As the file says</source>
      <translation>El que indique el archivo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>Choose a file.</source>
      <translation>Elija un archivo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>Choose the surface that is the existing ground.</source>
      <translation>Elija la superficie que es el terreno existente.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/survey_dialog.py" />
      <source>Choose the CRS of the file.</source>
      <translation>Elija el SRC del archivo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Contour lines or spot heights, in place of the DEM.</source>
      <translation>Curvas de nivel o puntos acotados, en lugar del MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Contours, spots</source>
      <translation>Curvas, puntos</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>The field that holds the height. Leave it empty to use Z.</source>
      <translation>El campo que contiene la cota. Déjelo vacío para usar Z.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>"{name}" has no Z. Choose its field of heights.</source>
      <translation>«{name}» no tiene Z. Elija su campo de cotas.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Add a survey…</source>
      <translation>Añadir un levantamiento…</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>A LandXML surface or x y z text, in place of the DEM.</source>
      <translation>Una superficie LandXML o texto x y z, en lugar del MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>As the layer says</source>
      <translation>Según la capa</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>The unit of the heights, for a layer that does not state it.</source>
      <translation>La unidad de las cotas, para una capa que no la indica.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Keeps heights of zero, even where they look like the empty border of a raster.</source>
      <translation>Conserva las cotas cero, aunque parezcan el borde vacío de un ráster.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>There is no DEM. Download a raster of heights from your national mapping agency, or from opentopography.org, and add it to the project. A web map has no heights. To try the plugin first, press Load example.</source>
      <translation>No hay MDE. Descargue un ráster de cotas de su instituto geográfico nacional, o de opentopography.org, y añádalo al proyecto. Un mapa web no tiene cotas. Para probar antes el complemento, pulse Cargar ejemplo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>More tiles</source>
      <translation>Más teselas</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>The DEM's neighbouring tiles.</source>
      <translation>Las teselas vecinas del MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Speed limit</source>
      <translation>Límite de velocidad</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Where no field gives one. Automatic is as fast as on the new road.</source>
      <translation>Donde ningún campo lo da. El automático es tan rápido como en la nueva carretera.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Would move</source>
      <translation>Se trasladaría</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>The share of the traffic that would take the new road.</source>
      <translation>La parte del tráfico que tomaría la nueva carretera.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Within</source>
      <translation>A menos de</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Features this near to the axis are counted.</source>
      <translation>Se cuentan los objetos que están a esta distancia del eje o menos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Traffic takes the shortest way through these lines. To pick the road yourself, select its lines on the map and tick "Selected features only".</source>
      <translation>El tráfico toma el camino más corto por estas líneas. Para elegir usted la carretera, seleccione sus líneas en el mapa y marque «Solo objetos seleccionados».</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>(none)</source>
      <translation>(ninguna)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Limit field</source>
      <translation>Campo del límite</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Its speed limits.</source>
      <translation>Sus límites de velocidad.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Whether numbers with no unit are in miles an hour.</source>
      <translation>Si los números sin unidad del campo están en millas por hora.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Field's unit</source>
      <translation>Unidad del campo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>mph</source>
      <translation>mph</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Whole-life cost adds users' time, driving, crashes and CO₂.</source>
      <translation>El coste en la vida útil añade el tiempo de los usuarios, la conducción, los accidentes y el CO₂.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Minimise</source>
      <translation>Minimizar</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>The whole-life cost, the trade-off and the existing road need traffic. Type the vehicles a day.</source>
      <translation>El coste en la vida útil, el compromiso y la carretera existente necesitan tráfico. Escriba los vehículos al día.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>These values are placeholders. Put yours in their place.</source>
      <translation>Estos valores son provisionales. Ponga los suyos en su lugar.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Homes, habitats or anything else to count along each road.</source>
      <translation>Viviendas, hábitats o cualquier otra cosa que contar a lo largo de cada carretera.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/traffic.py" />
      <source>Its name in the results. Empty for the layer's name.</source>
      <translation>Su nombre en los resultados. Vacío para usar el de la capa.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>Prices, ±</source>
      <translation>Precios, ±</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>The possible error in a price, up or down.</source>
      <translation>Cuánto puede errar un precio, en más o en menos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>Ground, ±</source>
      <translation>Terreno, ±</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>The possible error in the DEM's heights, up or down.</source>
      <translation>Cuánto puede errar el MDE, en más o en menos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>The results say whether the same road is the cheapest throughout these ranges.</source>
      <translation>Los resultados indican si el trazado más barato lo sigue siendo dentro de estos intervalos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>Prices by cost line, ±</source>
      <translation>Precios por capítulo, ±</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>As the others</source>
      <translation>Como los demás</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>In plan.</source>
      <translation>En planta.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Linear between the rows. From the last radius on, a curve needs no clothoid.</source>
      <translation>Lineal entre filas. A partir del último radio, una curva no necesita clotoide.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Superelevation by radius</source>
      <translation>Peralte según el radio</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Linear between the rows. Beyond the last radius, a curve has no superelevation.</source>
      <translation>Lineal entre filas. Más allá del último radio, una curva no lleva peralte.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Towards the centre.</source>
      <translation>Hacia el centro.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>On the right</source>
      <translation>Por la derecha</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>On the left</source>
      <translation>Por la izquierda</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>The side of the road that traffic keeps to.</source>
      <translation>El lado de la calzada por el que se circula.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Driving</source>
      <translation>Circulación</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>The stopping distance and the braking friction are both on. Untick one.</source>
      <translation>Están activados a la vez la distancia de parada y el rozamiento longitudinal. Desmarque uno.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Retaining walls</source>
      <translation>Muros de contención</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>They replace earthwork where they are cheaper, or where a limit forces them.</source>
      <translation>Sustituyen al movimiento de tierras donde son más baratas o donde un límite las impone.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Allow</source>
      <translation>Permitir</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>The prices that come with the plugin are placeholders. Put yours in their place.</source>
      <translation>Los precios que trae el complemento son ficticios. Sustitúyalos por los suyos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>For the part of these areas that the road takes, in addition to the price of the land.</source>
      <translation>Por la parte de estas zonas que ocupa la carretera, además del precio del suelo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Flood level</source>
      <translation>Cota de inundación</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>The water's height, on the datum of the DEM.</source>
      <translation>La cota del agua, en el datum del MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>How far the road keeps above the water.</source>
      <translation>Cuánto queda la carretera por encima del agua.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Areas</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>What the land take may enter, at a price.</source>
      <translation>Donde la ocupación puede entrar, pagando un precio.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>The field that names each area in the results. Empty for the feature id.</source>
      <translation>El campo que nombra cada zona en los resultados. Vacío para usar el id del objeto.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Area id</source>
      <translation>Id de zona</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>The areas of "{name}" have no price. Type one.</source>
      <translation>Entrar en «{name}» no tiene precio. Escriba uno.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Polygons over which the road must keep above a level.</source>
      <translation>Polígonos sobre los que la carretera debe ir por encima de una cota.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>The field that holds each area's level, in metres. Empty for one level.</source>
      <translation>El campo que contiene la cota de cada zona, en metros. Vacío para una cota única.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Level field</source>
      <translation>Campo de cota</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>"{name}" has no flood level. Type one, or choose a field.</source>
      <translation>«{name}» no tiene cota de inundación. Escriba una o elija un campo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/offer.py" />
      <source>Use the new rules</source>
      <translation>Usar las reglas nuevas</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/offer.py" />
      <source>Adds the standard's further rules, such as sight distance and limits on height, and allows structures and drainage. Values that you have changed stay, and so do earlier runs.</source>
      <translation>Añade las demás reglas de la norma, como la distancia de visibilidad y los límites de altura, y permite estructuras y drenaje. Se conservan los valores que haya cambiado y las ejecuciones anteriores.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/offer.py" />
      <source>This study has the earlier rules (format 1). The new ones give more buildable roads.</source>
      <translation>Este estudio tiene las reglas anteriores (formato 1). Las nuevas dan carreteras más construibles.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Load scenario…</source>
      <translation>Cargar escenario…</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Save scenario…</source>
      <translation>Guardar escenario…</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Load preset…</source>
      <translation>Cargar plantilla…</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Save preset…</source>
      <translation>Guardar plantilla…</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>A scenario holds all the inputs. The command line can run it.</source>
      <translation>Un escenario contiene todos los datos. La línea de órdenes puede ejecutarlo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>A preset holds the rules, cross-section, soils and prices.</source>
      <translation>Una plantilla contiene las reglas, la sección, los estratos y los precios.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>The next run follows the new rules. Values of your own that were kept: {count}.</source>
      <translation>El próximo cálculo sigue las reglas nuevas. Valores propios que se conservaron: {count}.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>The study is now in format 2, but "{preset}" has no new rules. Choose a standard to get them.</source>
      <translation>El estudio ya está en el formato 2, pero «{preset}» no tiene reglas nuevas. Elija una norma para tenerlas.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Saved as {name}. Keep the folder {folder} beside it: it has copies of the layers that are not plain files.</source>
      <translation>Guardado como {name}. Conserve a su lado la carpeta {folder}: tiene copias de las capas que no son simples archivos.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Saved as {name}.</source>
      <translation>Guardado como {name}.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Loaded {name}.</source>
      <translation>Se cargó {name}.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Saved from the dock, with any changes, from "{preset}". Prices are placeholders unless you have changed them.</source>
      <translation>Guardada desde el panel, con los cambios que hubiera, a partir de «{preset}». Los precios son ficticios salvo que los haya cambiado.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Click the {terminal} point on the map.</source>
      <translation>Haga clic en el punto {terminal} sobre el mapa.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Pick {terminal}</source>
      <translation>Señalar el punto {terminal}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>The road has no {terminal} point. Press Pick and click the map, or type its coordinates.</source>
      <translation>La carretera no tiene punto {terminal}. Pulse Señalar y haga clic en el mapa, o escriba sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>The {terminal} point lies outside the DEM "{dem}", and looks like degrees, which the map is not in. Type it with letters: {longitude} and {latitude}.</source>
      <translation>El punto {terminal} está fuera del MDE «{dem}» y parece estar en grados, pero el mapa no lo está. Escríbalo con letras: {longitude} y {latitude}.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Longitude</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Latitude</source>
      <translation>Latitud</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>{axis}, in the project's CRS, or degrees with N, S, E or W.</source>
      <translation>{axis}, en el SRC del proyecto, o grados con N, S, E o W.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/site_lookup.py" />
      <source>The {terminal} point lies in a restricted area of "{name}". Move it.</source>
      <translation>El punto {terminal} está en una zona prohibida de «{name}». Muévalo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/site_lookup.py" />
      <source>The {terminal} point's height is {gap} above the ground. Check its unit and datum, or clear it.</source>
      <translation>La cota del punto {terminal} está {gap} por encima del terreno. Revise su unidad y su datum, o bórrela.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/site_lookup.py" />
      <source>The {terminal} point's height is {gap} below the ground. Check its unit and datum, or clear it.</source>
      <translation>La cota del punto {terminal} está {gap} por debajo del terreno. Revise su unidad y su datum, o bórrela.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/terminals.py" />
      <source>Start (A)</source>
      <translation>Inicio (A)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/terminals.py" />
      <source>End (B)</source>
      <translation>Final (B)</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/terminals.py" />
      <source>The new road takes the height, bearing and grade of the existing one.</source>
      <translation>La nueva carretera toma la cota, el azimut y la pendiente de la existente.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Clockwise from grid north, in the direction of travel from A to B.</source>
      <translation>En sentido horario desde el norte de la cuadrícula, en el sentido de avance de A a B.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Positive climbs, on the way from A to B.</source>
      <translation>Positiva en rampa, yendo de A a B.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>On the ground</source>
      <translation>Sobre el terreno</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Any</source>
      <translation>Libre</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Flip</source>
      <translation>Invertir</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Follows the same line the other way.</source>
      <translation>Sigue la misma línea en sentido contrario.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Neither the line nor the terrain has heights there.</source>
      <translation>Ni la línea ni el terreno tienen cotas allí.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>The {terminal} point has moved, so its tie-in was cleared.</source>
      <translation>El punto {terminal} se ha movido, así que se borró su entronque.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>The rules allow a grade of {least} to {most}, up or down. Change the grade at the {terminal}, clear it, or relax the rule.</source>
      <translation>Las reglas permiten una inclinación del {least} al {most}, en rampa o en pendiente. Cambie la del punto {terminal}, bórrela o relaje la regla.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>The existing road's grade is {grade}, but the rules allow {least} to {most}, up or down, so the nearest is used.</source>
      <translation>La inclinación de la carretera existente es del {grade}, pero las reglas permiten del {least} al {most}, en rampa o en pendiente, así que se usa la más próxima.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Tied in</source>
      <translation>Con entronque</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Tie in to {road}</source>
      <translation>Entroncar con {road}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties_form.py" />
      <source>Pick an end on a road to have these filled in.</source>
      <translation>Marque un extremo sobre una carretera para que se rellenen.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Of the road's axis, on the datum of the DEM.</source>
      <translation>Del eje de la carretera, en el datum del MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>via</source>
      <translation>de paso</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Via</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Pass this point earlier</source>
      <translation>Pasar antes por este punto</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Remove the point</source>
      <translation>Quitar el punto</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Via {number}</source>
      <translation>Paso {number}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>A via point has no place yet. Pick it, type it or remove it.</source>
      <translation>Un punto de paso aún no tiene posición. Señálelo, escríbalo o quítelo.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Add one to type</source>
      <translation>Añadir uno para escribirlo</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Click the points in the order that the road passes them. Esc ends it.</source>
      <translation>Haga clic en los puntos en el orden en que los recorre la carretera. Esc termina.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Add by clicking the map</source>
      <translation>Añadir con clics en el mapa</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/remarks.py" />
      <source>The layer "{name}" is missing or unsuitable, so the inputs leave it out.</source>
      <translation>La capa «{name}» falta o no sirve, así que los datos prescinden de ella.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/sections.py" />
      <source>More settings</source>
      <translation>Más ajustes</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/sections.py" />
      <source>Changed: {groups}</source>
      <translation>Con cambios: {groups}</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/suggestions.py" />
      <source>Use them</source>
      <translation>Usarlas</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/suggestions.py" />
      <source>Puts these layers in the form, where you can change them.</source>
      <translation>Pone estas capas en el formulario, donde puede cambiarlas.</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/suggestions.py" />
      <source>Suggested from this project:</source>
      <translation>Capas sugeridas de este proyecto:</translation>
    </message>
    <message>
      <location filename="../../ui/inputs/suggestions.py" />
      <source>{layer} (built-up land)</source>
      <translation>{layer} (suelo edificado)</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>The layers of {name} have been removed from the project. Select it and choose "Price again", which adds them.</source>
      <translation>Las capas de {name} se han quitado del proyecto. Selecciónelo y elija «Valorar de nuevo», que las añade.</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>Making the layout</source>
      <translation>Creando la composición</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>Layout: {name}</source>
      <translation>Composición: {name}</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>The layout "{name}" is under Project ▸ Layouts.</source>
      <translation>La composición «{name}» está en Proyecto ▸ Composiciones.</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>Change what you like, then print every page and sheet.</source>
      <translation>Cambie lo que quiera y después imprima todas las páginas y hojas.</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>Save as PDF</source>
      <translation>Guardar como PDF</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>The export is in</source>
      <translation>La exportación está en</translation>
    </message>
    <message>
      <location filename="../../ui/layout/command.py" />
      <source>Sheets</source>
      <translation>Hojas</translation>
    </message>
    <message>
      <location filename="../../ui/layout/items.py" />
      <source>North arrow</source>
      <translation>Flecha del norte</translation>
    </message>
    <message>
      <location filename="../../ui/layout/items.py" />
      <source>Scale bar</source>
      <translation>Barra de escala</translation>
    </message>
    <message>
      <location filename="../../ui/layout/legend.py" />
      <source>Legend</source>
      <translation>Leyenda</translation>
    </message>
    <message>
      <location filename="../../ui/layout/own_map.py" />
      <source>Layers: {names}.</source>
      <translation>Capas: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Map and comparison</source>
      <translation>Mapa y comparación</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Profiles</source>
      <translation>Perfiles</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Plan</source>
      <translation>Planta</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Title block</source>
      <translation>Cajetín</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Logo</source>
      <translation>Logotipo</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Author</source>
      <translation>Autor</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>NOT ADMISSIBLE: {names}</source>
      <translation>NO ADMISIBLE: {names}</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Subject</source>
      <translation>Asunto</translation>
    </message>
    <message>
      <location filename="../../ui/layout/pages.py" />
      <source>Scale</source>
      <translation>Escala</translation>
    </message>
    <message>
      <location filename="../../ui/layout/replacing.py" />
      <source>These are already there. Replace them?

{names}</source>
      <translation>Estos ya existen. ¿Desea sustituirlos?

{names}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/cost_chart.py" />
      <source>Costs of the alternatives</source>
      <translation>Costes de las alternativas</translation>
    </message>
    <message>
      <location filename="../../ui/plots/curvature.py" />
      <source>Curvature and radius</source>
      <translation>Curvatura y radio</translation>
    </message>
    <message>
      <location filename="../../ui/plots/mass_haul.py" />
      <source>Shown with the true price.</source>
      <translation>Se muestra con el precio exacto.</translation>
    </message>
    <message>
      <location filename="../../ui/plots/mass_haul.py" />
      <source>Cut to waste</source>
      <translation>Desmonte a vertedero</translation>
    </message>
    <message>
      <location filename="../../ui/plots/mass_haul.py" />
      <source>Fill from borrow</source>
      <translation>Terraplén de préstamo</translation>
    </message>
    <message>
      <location filename="../../ui/plots/profile.py" />
      <source>Broken rule</source>
      <translation>Regla incumplida</translation>
    </message>
    <message>
      <location filename="../../ui/plots/profile.py" />
      <source>Crossing</source>
      <translation>Cruce</translation>
    </message>
    <message>
      <location filename="../../ui/plots/profiles.py" />
      <source>All profiles</source>
      <translation>Todos los perfiles</translation>
    </message>
    <message>
      <location filename="../../ui/plots/profiles.py" />
      <source>Reading the run…</source>
      <translation>Leyendo el cálculo…</translation>
    </message>
    <message>
      <location filename="../../ui/plots/profiles.py" />
      <source>Thin lines are the ground</source>
      <translation>Las líneas finas son el terreno</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Figures at the marker</source>
      <translation>Valores en el marcador</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Point at the profile or the road for its figures and cross-section.</source>
      <translation>Señale el perfil o el trazado para ver sus cifras y su sección transversal.</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Station {station}</source>
      <translation>P.K. {station}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Road {height}</source>
      <translation>Rasante {height}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Ground {height}</source>
      <translation>Terreno {height}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Grade {grade}</source>
      <translation>Inclinación {grade}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Radius {radius}</source>
      <translation>Radio {radius}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Sight {available} of {needed}</source>
      <translation>Visibilidad {available} de {needed}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/section.py" />
      <source>Section at {station}, {unit}</source>
      <translation>Sección en {station}, {unit}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/section.py" />
      <source>Cut {area}</source>
      <translation>Desmonte {area}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/section.py" />
      <source>Fill {area}</source>
      <translation>Terraplén {area}</translation>
    </message>
    <message>
      <location filename="../../ui/plots/speeds.py" />
      <source>Speeds</source>
      <translation>Velocidades</translation>
    </message>
    <message>
      <location filename="../../ui/plots/speeds.py" />
      <source>Truck</source>
      <translation>Camión</translation>
    </message>
    <message>
      <location filename="../../ui/plots/speeds.py" />
      <source>Dashed: towards the start</source>
      <translation>A trazos: hacia el inicio</translation>
    </message>
    <message>
      <location filename="../../ui/plots/station_plot.py" />
      <source>The arrow keys move along the road, + and − zoom, and 0 shows all of it.</source>
      <translation>Las flechas recorren el trazado, + y − acercan y alejan, y 0 lo muestra entero.</translation>
    </message>
    <message>
      <location filename="../../ui/plots/station_plot.py" />
      <source>Stations</source>
      <translation>Kilometraje</translation>
    </message>
    <message>
      <location filename="../../ui/plots/trade_off.py" />
      <source>What the cost to build is charted against.</source>
      <translation>Frente a qué se representa el coste de construcción.</translation>
    </message>
    <message>
      <location filename="../../ui/plots/trade_off.py" />
      <source>Trade-off</source>
      <translation>Compromiso</translation>
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>3D view</source>
      <translation>Vista 3D</translation>
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>Drag or use the arrow keys to turn and tilt, and with Shift to move. The wheel, + and − zoom. A double click or 0 starts again.</source>
      <translation>Arrastre o use las flechas para girar e inclinar, y con Mayús para desplazar. La rueda, + y − acercan y alejan. Un doble clic o 0 vuelve al principio.</translation>
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>Building the view…</source>
      <translation>Generando la vista…</translation>
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>Looking towards {bearing}, with heights × {times}</source>
      <translation>Mirando hacia {bearing}, con las cotas × {times}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>road,highway,alignment,corridor,earthwork,cost</source>
      <translation>carretera,autovía,trazado,corredor,movimiento de tierras,coste</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>A scenario file, such as the dock saves, gives whatever is left unset here, and all that has no parameter: soils, zones of ground, borrow pits and tips, unit prices, the terms of crossings, streams, lakes, flood levels and areas to avoid.</source>
      <translation>Un archivo de escenario, como los que guarda el panel, aporta lo que se deje sin definir aquí y todo lo que no tiene parámetro: suelos, zonas de terreno, préstamos y vertederos, precios unitarios, las condiciones de los cruces, arroyos, lagos, niveles de inundación y áreas que evitar.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>The roads are for planning. The unit prices that come with the plugin are placeholders: put your own in the scenario file.</source>
      <translation>Los trazados son para planeamiento. Los precios unitarios que trae el complemento son ficticios: ponga los suyos en el archivo de escenario.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Design a road</source>
      <translation>Proyectar una carretera</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Finds the cheapest roads that meet the design rules between two points.</source>
      <translation>Busca entre dos puntos los trazados más baratos que cumplen las reglas.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Choose a DEM, a start and an end. The folder gets the result, all its map layers and the scenario that repeats the run. The cost and the length that it gives to a model are those of the cheapest road.</source>
      <translation>Elija un MDE, un inicio y un final. La carpeta recibe el resultado, todas sus capas y el escenario que repite el cálculo. El coste y la longitud que entrega a un modelo son los del trazado más barato.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Design roads for a table of pairs</source>
      <translation>Proyectar carreteras para una tabla de pares</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Designs a road for each row of a layer or a table, all with the same inputs.</source>
      <translation>Proyecta una carretera por cada fila de una capa o una tabla, todas con los mismos datos.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>A line gives its two ends. For a table of coordinates, write the start and the end as expressions, such as make_point(x1, y1). They are in the layer's CRS; if it has none, in the scenario's, or else the DEM's.</source>
      <translation>Una línea aporta sus dos extremos. Para una tabla de coordenadas, escriba el inicio y el final como expresiones, por ejemplo make_point(x1, y1). Están en el SRC de la capa; si no tiene, en el del escenario o, en su defecto, en el del MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Each pair gets a folder of its own. One that fails is listed with the reason, and the others continue.</source>
      <translation>Cada par recibe su propia carpeta. El que falla se anota con su motivo, y los demás siguen.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Price a line</source>
      <translation>Valorar una línea</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Prices and checks roads that you give, as they stand.</source>
      <translation>Valora y comprueba, tal cual, los trazados que se le den.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Give a line layer, or a LandXML or result file. Lines are fitted with tangents, clothoids and arcs, and the log says how far the fit deviates. A broken rule is reported, and is not an error.</source>
      <translation>Indique una capa de líneas, o un archivo LandXML o de resultado. Las líneas se ajustan con rectas, clotoides y curvas circulares, y el registro indica cuánto se aparta el ajuste. Una regla incumplida se notifica, y no es un error.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Optimise a line</source>
      <translation>Optimizar una línea</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Finds cheaper roads that meet the design rules, starting from roads that you give.</source>
      <translation>Busca trazados más baratos que cumplan las reglas, partiendo de los que se le den.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Give a line layer, or a LandXML or result file. Each road keeps its ends, and can be held within a distance of its line, or to its plan.</source>
      <translation>Indique una capa de líneas, o un archivo LandXML o de resultado. Cada trazado conserva sus extremos, y puede ceñirse a una distancia de su línea o conservar su planta.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Export a report, drawings and tables</source>
      <translation>Exportar informe, planos y tablas</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Writes the roads of a result as a PDF report, for CAD, or as tables or surfaces.</source>
      <translation>Escribe los trazados de un resultado como informe PDF, para CAD, o como tablas o superficies.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Give the scenario file and the result file of a run, from the dock or from another of these algorithms. The roads are priced again from the scenario's layers, so those must still be in place.</source>
      <translation>Indique el archivo de escenario y el de resultado de un cálculo, del panel o de otro de estos algoritmos. Los trazados se valoran de nuevo con las capas del escenario, que deben seguir en su sitio.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>The earlier rules (format 1)</source>
      <translation>Las reglas anteriores (formato 1)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>The new rules (format 2)</source>
      <translation>Las reglas nuevas (formato 2)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>Where they are cheaper or needed</source>
      <translation>Donde sean más baratos o necesarios</translation>
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>For the channels that the DEM shows</source>
      <translation>Para los cauces que muestra el MDE</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Scenario file</source>
      <translation>Archivo de escenario</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Result file</source>
      <translation>Archivo de resultado</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Cost of the cheapest road</source>
      <translation>Coste del trazado más barato</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Length of the cheapest road</source>
      <translation>Longitud del trazado más barato</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Rules that the cheapest road breaks</source>
      <translation>Reglas que incumple el trazado más barato</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Saving on the cheapest given road</source>
      <translation>Ahorro frente al trazado dado más barato</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Failed pairs</source>
      <translation>Pares fallidos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Cost of the cheapest roads of the designed pairs</source>
      <translation>Coste de los trazados más baratos de los pares proyectados</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Number of designed pairs</source>
      <translation>Número de pares proyectados</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Number of failed pairs</source>
      <translation>Número de pares fallidos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Axes</source>
      <translation>Ejes</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>DEM</source>
      <translation>MDE</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Or design speed</source>
      <translation>O velocidad de proyecto</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Rules and defaults</source>
      <translation>Reglas y valores por defecto</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Bridges, tunnels and walls</source>
      <translation>Puentes, túneles y muros</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Culverts and river bridges</source>
      <translation>Obras de drenaje y puentes sobre ríos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Land prices per {area}</source>
      <translation>Precios del suelo por {area}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Field of the land prices</source>
      <translation>Campo de los precios del suelo</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Land price per {area} where no layer gives one</source>
      <translation>Precio del suelo por {area} donde ninguna capa lo dé</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Restricted areas</source>
      <translation>Zonas prohibidas</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Roads, railways and rivers</source>
      <translation>Carreteras, ferrocarriles y ríos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Field of its speed limits, in km/h</source>
      <translation>Campo de sus límites de velocidad, en km/h</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Share of its traffic that would move, from 0 to 1</source>
      <translation>Parte de su tráfico que se trasladaría, de 0 a 1</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>More tiles of the DEM</source>
      <translation>Más hojas del MDE</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>LandXML or x y z text, in place of the DEM</source>
      <translation>LandXML o texto x y z, en lugar del MDE</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>CRS of that survey</source>
      <translation>SRC de ese levantamiento</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Name of its surface, if it has several</source>
      <translation>Nombre de su superficie, si tiene varias</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Start bearing</source>
      <translation>Azimut inicial</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>End bearing</source>
      <translation>Azimut final</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Clockwise from grid north, in the direction of travel.</source>
      <translation>En sentido horario desde el norte de la cuadrícula, en el sentido de avance.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Via points, in order</source>
      <translation>Puntos de paso, en orden</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Pairs of terminals</source>
      <translation>Pares de extremos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Field of the names</source>
      <translation>Campo de los nombres</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>One on each side, in place of a number</source>
      <translation>Una por cada lado, en lugar de un número</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Profile of lines that have no heights</source>
      <translation>Rasante de las líneas sin cotas</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Or a LandXML or result file</source>
      <translation>O un archivo LandXML o de resultado</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>CRS of a file that states none</source>
      <translation>SRC de un archivo que no lo indique</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Name of the file's alignment, if not all</source>
      <translation>Nombre del eje del archivo, si no son todos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Name of its profile, if not the first</source>
      <translation>Nombre de su rasante, si no es la primera</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Greatest distance from the line</source>
      <translation>Distancia máxima a la línea</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Change the profile only</source>
      <translation>Cambiar solo el alzado</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Formats</source>
      <translation>Formatos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Further formats</source>
      <translation>Otros formatos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Parts of the report, if not all</source>
      <translation>Partes del informe, si no son todas</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Write in US units</source>
      <translation>Escribir en unidades de EE. UU.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Cell size of the surfaces</source>
      <translation>Tamaño de celda de las superficies</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Scale of the sheets, 1 to</source>
      <translation>Escala de los planos, 1 a</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Short report</source>
      <translation>Informe breve</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Title of the report</source>
      <translation>Título del informe</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Author of the report</source>
      <translation>Autor del informe</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Logo (PNG or JPEG)</source>
      <translation>Logotipo (PNG o JPEG)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/call.py" />
      <source>"{parameter}" cannot be read from {value}. Choose another layer.</source>
      <translation>No se puede leer «{parameter}» de {value}. Elija otra capa.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/call.py" />
      <source>Set "{parameter}" to a field of "{layer}": {fields}.</source>
      <translation>Ponga en «{parameter}» un campo de «{layer}»: {fields}.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/design.py" />
      <source>Choose a start and an end, or a scenario file that has them.</source>
      <translation>Elija un inicio y un final, o un archivo de escenario que los tenga.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/export.py" />
      <source>These costs differ from those in {file}, as the scenario or its layers have changed.</source>
      <translation>Estos costes difieren de los de {file}, porque el escenario o sus capas han cambiado.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/files.py" />
      <source>Writing the files</source>
      <translation>Escribiendo los archivos</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/given.py" />
      <source>Choose either a layer of lines or a file of designs.</source>
      <translation>Elija o bien una capa de líneas o bien un archivo de trazados.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/given.py" />
      <source>Only a file has named alignments and profiles. Clear the names, or choose one.</source>
      <translation>Solo un archivo tiene ejes y rasantes con nombre. Borre los nombres o elija un archivo.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>Choose a DEM, or a scenario file that names one.</source>
      <translation>Elija un MDE, o un archivo de escenario que indique uno.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>The point {point} has no place in the DEM's CRS. Check the point's own CRS.</source>
      <translation>El punto {point} no se puede situar en el SRC del MDE. Revise el SRC del punto.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>The scenario file has the earlier rules, and keeps them. To move it to the new ones, load it in the dock.</source>
      <translation>El archivo de escenario tiene las reglas anteriores, y las conserva. Para pasarlo a las nuevas, cárguelo en el panel.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>The scenario file has the new rules, and keeps them.</source>
      <translation>El archivo de escenario tiene las reglas nuevas, y las conserva.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>The design speed is given in km/h and in mph. Clear one.</source>
      <translation>La velocidad de proyecto se ha dado en km/h y en mph. Borre una.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>No preset is set, so "{used}" is used. The dock starts with "{docks}".</source>
      <translation>No se ha indicado plantilla, así que se usa «{used}». El panel empieza con «{docks}».</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>The scenario file's own rules and section are left out, as another preset or design speed was chosen.</source>
      <translation>Se omiten las reglas y la sección propias del archivo de escenario, porque se eligió otra plantilla u otra velocidad de proyecto.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>A share of traffic is set, but no existing road. Choose one.</source>
      <translation>Hay una parte del tráfico, pero ninguna carretera existente. Elija una.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>More tiles need a DEM. Choose the first tile as the DEM.</source>
      <translation>Para añadir hojas hace falta un MDE. Elija la primera hoja como MDE.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>A survey's CRS or surface is set, but no survey. Choose its file.</source>
      <translation>Se ha indicado el SRC o la superficie de un levantamiento, pero no el levantamiento. Elija su archivo.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>Both a DEM and a survey are chosen. Unset one of them.</source>
      <translation>Se han elegido un MDE y un levantamiento. Quite uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/inputs.py" />
      <source>"{layer}" is neither a vector layer nor a raster. Choose another.</source>
      <translation>«{layer}» no es una capa vectorial ni un ráster. Elija otra.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/pairs.py" />
      <source>The table of pairs has no rows. Choose another.</source>
      <translation>La tabla de pares no tiene filas. Elija otra.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/pairs.py" />
      <source>Pair {name}</source>
      <translation>Par {name}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/pairs.py" />
      <source>{name} failed. {reason}</source>
      <translation>{name} falló. {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/pairs.py" />
      <source>No pair could be designed. The log gives the reason for each.</source>
      <translation>No se pudo proyectar ningún par. El registro da el motivo de cada uno.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/pairs.py" />
      <source>{expression} gives no point for this row. Fix the row, or the expression.</source>
      <translation>{expression} no da ningún punto para esta fila. Corrija la fila o la expresión.</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/roads.py" />
      <source>{standard}, at {speed}</source>
      <translation>{standard}, a {speed}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/roads.py" />
      <source>Standard: {standard}</source>
      <translation>Norma: {standard}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/work/sinks.py" />
      <source>{path} cannot be written. Choose another output.</source>
      <translation>No se puede escribir {path}. Elija otra salida.</translation>
    </message>
    <message>
      <location filename="../../ui/projection.py" />
      <source>The layer "{name}" cannot be read. Repair its data source.</source>
      <translation>No se puede leer la capa «{name}». Repare su fuente de datos.</translation>
    </message>
    <message>
      <location filename="../../ui/projection.py" />
      <source>The layer "{name}" has no CRS. Set one in its properties.</source>
      <translation>La capa «{name}» no tiene SRC. Asígnele uno en sus propiedades.</translation>
    </message>
    <message>
      <location filename="../../ui/rasters.py" />
      <source>The raster "{name}" cannot be read as the project shows it. Export it as a GeoTIFF, and choose that.</source>
      <translation>El ráster «{name}» no se puede leer tal como lo muestra el proyecto. Expórtelo como GeoTIFF y elíjalo.</translation>
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>Corridor Designer needs Python packages that this QGIS lacks: {names}.

{how}

Then restart QGIS.</source>
      <translation>Corridor Designer necesita paquetes de Python que faltan en este QGIS: {names}.

{how}

Después, reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>{name} is installed, but fails on import ({error}). If the command finds nothing to do, uninstall {name} first, or update QGIS.</source>
      <translation>{name} está instalado, pero falla al importarlo ({error}). Si la orden no encuentra nada que hacer, desinstale antes {name}, o actualice QGIS.</translation>
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>Open the OSGeo4W Shell from the Start menu and run:

{command}</source>
      <translation>Abra OSGeo4W Shell desde el menú Inicio y ejecute:

{command}</translation>
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>Install them with the package manager that installed QGIS.</source>
      <translation>Instálelos con el gestor de paquetes con el que instaló QGIS.</translation>
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>In a terminal, run:

{command}</source>
      <translation>En una terminal, ejecute:

{command}</translation>
    </message>
    <message>
      <location filename="../../ui/result_layers.py" />
      <source>Corridor run {number}</source>
      <translation>Cálculo de corredor {number}</translation>
    </message>
    <message>
      <location filename="../../ui/result_layers.py" />
      <source>QGIS cannot open {path}. Check that it is still there.</source>
      <translation>QGIS no puede abrir {path}. Compruebe que sigue allí.</translation>
    </message>
    <message>
      <location filename="../../ui/results/caution_list.py" />
      <source>Show me</source>
      <translation>Ver</translation>
    </message>
    <message>
      <location filename="../../ui/results/caution_list.py" />
      <source>More to check ({count})</source>
      <translation>Más por revisar ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/results/criteria.py" />
      <source>Extra cost</source>
      <translation>Sobrecoste</translation>
    </message>
    <message>
      <location filename="../../ui/results/criteria.py" />
      <source>Rules broken</source>
      <translation>Reglas incumplidas</translation>
    </message>
    <message>
      <location filename="../../ui/results/explanations.py" />
      <source>Where the money goes</source>
      <translation>En qué se gasta</translation>
    </message>
    <message>
      <location filename="../../ui/results/explanations.py" />
      <source>Notes on run {number}</source>
      <translation>Notas del cálculo {number}</translation>
    </message>
    <message>
      <location filename="../../ui/results/explanations.py" />
      <source>The ranking is not sure</source>
      <translation>El orden no es seguro</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Print layout</source>
      <translation>Composición de impresión</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Opens a layout over your own map, with sheets along the selected road.</source>
      <translation>Abre una composición sobre su propio mapa, con hojas a lo largo del trazado seleccionado.</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Roads</source>
      <translation>Trazados</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Use my map as the background</source>
      <translation>Usar mi mapa como fondo</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>The first map shows the layers that are ticked in QGIS.</source>
      <translation>El primer mapa muestra las capas marcadas en QGIS.</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Short: about six pages</source>
      <translation>Breve: unas seis páginas</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Full, with these parts:</source>
      <translation>Completo, con estas partes:</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>The ticked roads ({count})</source>
      <translation>Los trazados marcados ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Only {name}</source>
      <translation>Solo {name}</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>The folder's path is incomplete. Choose a folder.</source>
      <translation>La ruta de la carpeta no está completa. Elija una carpeta.</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>No format is ticked. Tick one or more.</source>
      <translation>No hay ningún formato marcado. Marque uno o más.</translation>
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>The report has no part ticked. Tick one or more.</source>
      <translation>El informe no tiene ninguna parte marcada. Marque una o más.</translation>
    </message>
    <message>
      <location filename="../../ui/results/exporting.py" />
      <source>Exporting</source>
      <translation>Exportando</translation>
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>Curves and haul</source>
      <translation>Curvas y masas</translation>
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>Tables</source>
      <translation>Tablas</translation>
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>Corridor plots</source>
      <translation>Gráficos del corredor</translation>
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>There is no run in this project yet.</source>
      <translation>Aún no hay ningún cálculo en este proyecto.</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Price alike</source>
      <translation>Valorar igual</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>All figures</source>
      <translation>Todas las cifras</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Best in its row</source>
      <translation>El mejor de su fila</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Tick roads to compare, draw and export them.</source>
      <translation>Marque trazados para compararlos, dibujarlos y exportarlos.</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Rename</source>
      <translation>Cambiar nombre</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Remove all that are not ticked</source>
      <translation>Quitar todos los no marcados</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Remove these from the table and the map? Their files stay on disk.

{names}</source>
      <translation>¿Quitarlos de la tabla y del mapa? Sus archivos quedan en el disco.

{names}</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>* Priced on other inputs than run {number}: {kinds}.</source>
      <translation>* Valorado con otros datos que el cálculo {number}: {kinds}.</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Prices the roads marked * on the inputs of run {number}.</source>
      <translation>Valora los trazados señalados con * con los datos del cálculo {number}.</translation>
    </message>
    <message>
      <location filename="../../ui/results/road_list.py" />
      <source>Tick to compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../../ui/results/road_list.py" />
      <source>Run no.</source>
      <translation>Cálculo</translation>
    </message>
    <message>
      <location filename="../../ui/results/road_list.py" />
      <source>Tick to compare, draw and export {name}.</source>
      <translation>Marque para comparar, dibujar y exportar {name}.</translation>
    </message>
    <message>
      <location filename="../../ui/results/road_table.py" />
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <location filename="../../ui/runs/comparability.py" />
      <source>inputs that cannot be read</source>
      <translation>datos que no se pueden leer</translation>
    </message>
    <message>
      <location filename="../../ui/runs/comparability.py" />
      <source>rules or section</source>
      <translation>reglas o sección</translation>
    </message>
    <message>
      <location filename="../../ui/runs/comparability.py" />
      <source>prices or soils</source>
      <translation>precios o suelos</translation>
    </message>
    <message>
      <location filename="../../ui/runs/comparability.py" />
      <source>traffic or its unit values</source>
      <translation>tráfico o sus valores unitarios</translation>
    </message>
    <message>
      <location filename="../../ui/runs/comparability.py" />
      <source>terrain or zones</source>
      <translation>terreno o zonas</translation>
    </message>
    <message>
      <location filename="../../ui/runs/folder.py" />
      <source>The run cannot be written to {path} ({reason}). Free some space, or save the project in another folder.</source>
      <translation>No se puede escribir el cálculo en {path} ({reason}). Libere espacio o guarde el proyecto en otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/folder.py" />
      <source>{path} is gone or damaged. Put the run's folder back as it was.</source>
      <translation>{path} falta o está dañado. Vuelva a dejar la carpeta del cálculo como estaba.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Stop and keep</source>
      <translation>Parar y conservar</translation>
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Ends the search now, with the roads on the map.</source>
      <translation>Termina ya la búsqueda, con los trazados del mapa.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Cancelling…</source>
      <translation>Cancelando…</translation>
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Corridor Designer failed ({error}). The Log Messages panel has the details to report.</source>
      <translation>Corridor Designer falló ({error}). El panel Mensajes de registro tiene los detalles para notificarlo.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/jobs.py" />
      <source>Copying the layers</source>
      <translation>Copiando las capas</translation>
    </message>
    <message>
      <location filename="../../ui/runs/jobs.py" />
      <source>Writing the layers</source>
      <translation>Escribiendo las capas</translation>
    </message>
    <message>
      <location filename="../../ui/runs/run.py" />
      <source>{name}, run {number}</source>
      <translation>{name}, cálculo {number}</translation>
    </message>
    <message>
      <location filename="../../ui/runs/run.py" />
      <source>"{name}" was first called "{first}".</source>
      <translation>«{name}» se llamaba al principio «{first}».</translation>
    </message>
    <message>
      <location filename="../../ui/runs/runner.py" />
      <source>The run's files are in</source>
      <translation>Los archivos del cálculo están en</translation>
    </message>
    <message>
      <location filename="../../ui/runs/saving.py" />
      <source>This project's corridors were saved by a later Corridor Designer. Update the plugin to see them; a run made now would take their place.</source>
      <translation>Los corredores de este proyecto se guardaron con un Corridor Designer posterior. Actualice el complemento para verlos; un cálculo hecho ahora los sustituiría.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/saving.py" />
      <source>This project's record of its corridors is damaged. Open an earlier copy of the project, or run again; the layers and the runs' folders are untouched.</source>
      <translation>El registro de corredores de este proyecto está dañado. Abra una copia anterior del proyecto o vuelva a calcular; las capas y las carpetas de los cálculos están intactas.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/shortlist.py" />
      <source>{name} (run {number})</source>
      <translation>{name} (cálculo {number})</translation>
    </message>
    <message>
      <location filename="../../ui/runs/shortlist.py" />
      <source>the data in a layer</source>
      <translation>los datos de una capa</translation>
    </message>
    <message>
      <location filename="../../ui/runs/shortlist.py" />
      <source>{name} does not join the same places as {first}.</source>
      <translation>{name} no une los mismos lugares que {first}.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/shortlist.py" />
      <source>{name} is in another CRS than run {number}, so they cannot be priced together. Untick one of them.</source>
      <translation>{name} está en otro SRC que el cálculo {number}, así que no se pueden valorar juntos. Desmarque uno de ellos.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/shortlist.py" />
      <source>Run {number}: {note}</source>
      <translation>Cálculo {number}: {note}</translation>
    </message>
    <message>
      <location filename="../../ui/runs/shortlist.py" />
      <source>{name} is priced here on the inputs of run {number}, at {now}. On the inputs that it had in run {own}, it cost {then}.</source>
      <translation>{name} se valora aquí con los datos del cálculo {number}, en {now}. Con los datos que tenía en el cálculo {own}, costaba {then}.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/studying.py" />
      <source>Studying the selected road</source>
      <translation>Estudiando la carretera seleccionada</translation>
    </message>
    <message>
      <location filename="../../ui/runs/studying.py" />
      <source>The figures of run {number} are as they were saved, but its data cannot be read, so it cannot be drawn or exported. {reason}</source>
      <translation>Las cifras del cálculo {number} son las que se guardaron, pero sus datos no se pueden leer, así que no se puede dibujar ni exportar. {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/runs/studying.py" />
      <source>The figures of run {number} are as they were saved, but its data no longer gives them: {name} was priced at {then}, and would now be at {now}. Restore the data, or press Price again.</source>
      <translation>Las cifras del cálculo {number} son las que se guardaron, pero sus datos ya no las dan: {name} se valoró en {then} y ahora se valoraría en {now}. Restaure los datos o pulse Valorar de nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/runs/task.py" />
      <source>{job} (cancelled)</source>
      <translation>{job} (cancelado)</translation>
    </message>
    <message>
      <location filename="../../ui/snapshot.py" />
      <source>{layer} (selected)</source>
      <translation>{layer} (selección)</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Openings for water</source>
      <translation>Pasos de agua</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Elements</source>
      <translation>Alineaciones</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Axis</source>
      <translation>Eje</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Pavement edges</source>
      <translation>Bordes del firme</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Cut and fill edges</source>
      <translation>Aristas de la explanación</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Slope hatching</source>
      <translation>Peinado de taludes</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Cut and fill slopes</source>
      <translation>Taludes de desmonte y terraplén</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Channels</source>
      <translation>Cauces</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Catchments</source>
      <translation>Cuencas</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Profile labels</source>
      <translation>Rótulos del perfil</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Profile lines</source>
      <translation>Líneas del perfil</translation>
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Profile shading</source>
      <translation>Sombreado del perfil</translation>
    </message>
    <message>
      <location filename="../../ui/styles/profile.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../../ui/styles/profile.py" />
      <source>Grid</source>
      <translation>Cuadrícula</translation>
    </message>
    <message>
      <location filename="../../ui/styles/profile.py" />
      <source>Bands</source>
      <translation>Guitarra</translation>
    </message>
    <message>
      <location filename="../../ui/styles/road.py" />
      <source>Tangent</source>
      <translation>Recta</translation>
    </message>
    <message>
      <location filename="../../ui/styles/road.py" />
      <source>Top of cut</source>
      <translation>Cabeza de desmonte</translation>
    </message>
    <message>
      <location filename="../../ui/styles/road.py" />
      <source>Toe of fill</source>
      <translation>Pie de terraplén</translation>
    </message>
    <message>
      <location filename="../../ui/styles/structures.py" />
      <source>Road passes over</source>
      <translation>La carretera pasa por encima</translation>
    </message>
    <message>
      <location filename="../../ui/styles/structures.py" />
      <source>Road passes under</source>
      <translation>La carretera pasa por debajo</translation>
    </message>
  </context>
</TS>
