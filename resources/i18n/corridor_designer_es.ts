<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-translator>Model-made: translated by a language model, and not reviewed by a native speaker. The terms follow Norma 3.1-IC.</extra-translator>
  <context>
    <name>CorridorDesigner</name>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Land</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Pavement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Maintenance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Fill, reused</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Fill, borrowed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Waste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Haul</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Bridges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Tunnels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Crossings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/alternative.py" />
      <source>Avoided areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>The unit prices supplied with Corridor Designer are placeholders. Unless local prices have replaced them, these costs compare the routes and are not a budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Grade changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Land take</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Fill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Borrow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Overhaul</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>On bridges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>In tunnels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Wall length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Lines crossed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Overlap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>{name} breaks the rule "{rule}" at station {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>Overlap is the share of a road's length that lies in the cheapest road's corridor, which reaches {reach} to each side of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>The results are in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/comparison.py" />
      <source>These are the cheapest roads that the search found. A cheaper one may exist, but none can cost less than {bound}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/crossings.py" />
      <source>Clearance over {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/crossings.py" />
      <source>Clearance under {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/crossings.py" />
      <source>Step in height at {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{name} leaves the known ground, so its earthwork is a guess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{name} lies up to {depth} from the ground, at station {station}. It is priced as earthwork, where an engineer would consider a bridge or a tunnel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{name} runs along {layer} and covers {length} of it, which would have to be diverted. That is priced at {price}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{layer} gives no price for {share} of the land take of {name} ({area}), which costs the default of {price}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/notes.py" />
      <source>{file} does not give the top of "{soil}" under {length} of {name}, first at station {station}. That stratum is priced as absent there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Height above the flood level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Side slopes meet the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Clear of restricted areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>On ground with a height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Inside the study area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/evaluator/site_checks.py" />
      <source>Clear of itself</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/example/__init__.py" />
      <source>The example cannot be written to {path} ({reason}). Close any program that has it open, or choose another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/landxml.py" />
      <source>The curves of {name} overlap, so it cannot be written as LandXML. Move them apart, or leave that format out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Vertical curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>{name}: profile, heights × {times}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/profile.py" />
      <source>Kv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/layers/road.py" />
      <source>R {radius}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Result (JSON)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Map layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Report (PDF)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Alignment (LandXML)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Drawing (DXF)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Tables (Excel)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Tables (CSV)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>Surfaces (GeoTIFF)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>The format "{name}" is not known. Choose from {formats}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>{path} is not a folder that can be written to. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>{path} is an input of this run, and would be overwritten. Choose another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>{path} is open in QGIS or another program, or was when that crashed. Close it there, or choose another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/outputs.py" />
      <source>The results cannot be written to {path} ({reason}). Close any program that has them open, free some space, or choose another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Corridor study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Corridor Designer · page {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Synthetic example: the terrain is made up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Terrain: {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Read this with the notes on page 2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/document.py" />
      <source>Read this with the notes at the end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>Curvature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>Superelevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>L {length}, Kv {kv}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>L {length}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bands.py" />
      <source>R {radius}, clothoids {length}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/bearings.py" />
      <source>N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/block.py" />
      <source>Restricted area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/block.py" />
      <source>No height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/overview.py" />
      <source>Scale {scale} on {paper} paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/plan.py" />
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/plan.py" />
      <source>End</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/plan.py" />
      <source>Curve {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/price_classes.py" />
      <source>Land at {price}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/price_classes.py" />
      <source>Land at {low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/profile.py" />
      <source>Elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/profile.py" />
      <source>Flood level {level}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>at grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>clearance {height}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>Bridge, {length}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>Tunnel, {length}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/stretch.py" />
      <source>Wall, {length}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Top of a stratum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Left edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Right edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Curvature, left turns up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Road on another sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Bridge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Tunnel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Retaining wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Restricted, but for a bridge or tunnel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Avoided area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Outside the study area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>No height, or terrain not read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Flood area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Flood level, with freeboard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Road, railway or river</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Crossing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Via point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>A rule is broken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/symbols.py" />
      <source>Short of sight distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/drawing/terrain.py" />
      <source>Contours every {interval}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Summary and map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Plan-and-profile sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Whole profile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Cross-sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Mass haul</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Quantities and costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Compliance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Impacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Inputs and prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>A4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>A3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Letter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>Tabloid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>The report cannot have the parts "{asked}". Choose one or more of {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>The paper "{paper}" is not known. Choose from {papers}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/options.py" />
      <source>The sheets cannot be drawn at 1:{scale}. Choose a scale from 1:{large} to 1:{small}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/paper/flow.py" />
      <source>{heading} (continued)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/paper/scales.py" />
      <source>1:{scale} (1 inch = {length})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Sight available</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Needed to stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Stopping sight distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>It was not studied, as the preset gives no stopping distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>A driver can see far enough to stop everywhere, both ways.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Towards the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Towards the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/compliance.py" />
      <source>Distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Usable cut less fill, from the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>After borrow and waste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Hauled towards the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Hauled towards the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>The curve rises through cut and falls through fill, in compacted volume. Cut that fills its own cross-section is not hauled, and cut unfit for fill is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/haul.py" />
      <source>Volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>It takes {area} of land, at a cost of {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>It enters no avoided area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>No parcels are listed, as the land is not priced by polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/impacts.py" />
      <source>The {count} that cost least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>These roads began as given designs, which are needed to repeat the run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>The same version, files, values and seed give the same roads again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>The site and the search are listed as a scenario file has them, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Input</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Height unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Zero is ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>CRS of the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Bearing at the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Grade at the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Bearing at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Grade at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Land price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Study area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Structures allowed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Driving side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Lines to cross</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Corridor Designer version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Alternatives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Effort</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/inputs.py" />
      <source>Longest road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Continued from the first page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>How sure is the ranking?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Price or error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>As given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Lowest tried</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Highest tried</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>Ranking turns at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/notes.py" />
      <source>In favour of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Design speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Unit prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Top, from a raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Stratum: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Shortest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Longest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Clothoids by radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Crossfall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/preset_tables.py" />
      <source>Sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/profiles.py" />
      <source>Profile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/profiles.py" />
      <source>Profile, heights exaggerated {factor} times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/quantities.py" />
      <source>Length is in plan. Cut is measured in the ground, fill and borrow as compacted, and waste as loose. Each figure is rounded on its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/quantities.py" />
      <source>Quantities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/quantities.py" />
      <source>Costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>{area} at about {price}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Its land costs {money} more, for {own} against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Its land costs {money} less, for {own} against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Paving and upkeep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Paving and upkeep cost {money} more, for {own} of road against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Paving and upkeep cost {money} less, for {own} of road against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Earthworks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Earthworks cost {money} more, to dig and fill {own} against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Earthworks cost {money} less, to dig and fill {own} against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Structures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Bridges, tunnels and walls cost {money} more, for {own} of them against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Bridges, tunnels and walls cost {money} less, for {own} of them against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Crossings cost {money} more, for {own} of them against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Crossings cost {money} less, for {own} of them against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>The charge for entering avoided areas is {money} higher: {own} against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>The charge for entering avoided areas is {money} lower: {own} against {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>No design here meets every rule, so none can be recommended.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>{name} is the cheapest that meets every rule, at {total}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>{name} meets every rule, and costs {total}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>Its largest item is "{item}", at {share}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>It is {length} long, takes {area} of land, and needs {cut} of cut and {fill} of fill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>{name} costs about the same as {best}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/reasons.py" />
      <source>{name} costs {money} ({share}) more than {best}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sections.py" />
      <source>Seen towards the end of the road. Heights are not exaggerated, and each scale is true on {paper} paper. Structures are sketched, not designed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sections.py" />
      <source>Road {road} · ground {ground} · cut {cut} · fill {fill}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>Match line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>At 1:{scale} the report would have over {most} sheets. Choose a larger number for the scale, or larger paper.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>Plan and profile, sheet {number} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>Alignment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>Match line {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/sheets.py" />
      <source>See sheet {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>These notes go on: read all {count} from the next page.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>What each costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>{length} long</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Breaks the rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>The cheapest stays the cheapest over the whole range of prices and ground heights that was tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>The ranking is not sure: within the range of prices and ground heights that was tried, another road may be the cheapest. The notes say how.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Stretches of {name} where a driver cannot see far enough to stop: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Why they differ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>In brief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/summary.py" />
      <source>Continued after the notes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/title_block.py" />
      <source>Horizontal {scale}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/title_block.py" />
      <source>Vertical {scale}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/title_block.py" />
      <source>True on {paper} paper, printed at full size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/title_block.py" />
      <source>Stations {first} to {last}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Road, where the ground hides it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>The roads in the landscape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Looking along a grid bearing of {bearing}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Vertical exaggeration {factor}×.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/parts/views.py" />
      <source>Contours every {interval}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/report.py" />
      <source>NOT ADMISSIBLE: {names}. A design that breaks a rule cannot be built as drawn, and its cost cannot be compared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/report.py" />
      <source>"{rule}" at {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/report/report.py" />
      <source>NOT ADMISSIBLE. This design breaks: {rules}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/surface.py" />
      <source>The cell size of the surfaces must be from {least} to {most}. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/surface.py" />
      <source>{name}: finished ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/surface.py" />
      <source>{name}: fill (+) and cut (−)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/freedom.py" />
      <source>The distance that a road may stray must be {least} or more. To keep the plan as it is, optimise the profile alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/freedom.py" />
      <source>A lock is on a curve or a grade change that {name} does not have. Count from 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geometry/fitting/fit.py" />
      <source>The line doubles back on itself {distance} from its start. Mend it there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Least radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>The tightest curve in plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest clothoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Each of the two spirals that ease into and out of an arc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Longest clothoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest tangent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>A straight in plan, the first and the last included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Longest tangent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Least grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Up or down, so that the road drains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Greatest grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Up or down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Least Kv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>A vertical curve's length divided by its change of grade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest straight grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Between two vertical curves, or between one and a terminal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Least Kv, crest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>For a summit alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Least Kv, sag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>For a dip alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest vertical curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>However small its change of grade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest tangent, same hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Between two curves that turn the same way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Deepest cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>On the axis, and from the foot of a slope to its top.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Highest fill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest bridge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Between its abutments.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest tunnel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Between its portals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Least cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Ground above a tunnel's crown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Along the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Highest wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>From the pavement's edge to the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Pavement, left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>From the axis to the left edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Pavement, right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>From the axis to the right edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Crossfall, left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Positive falls away from the axis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Crossfall, right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Cut slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>The angle of a cutting's side above the horizontal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Fill slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>The angle of a bank's side below the horizontal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Extra land</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Bought on each side, beyond the catch point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shortest run-off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Superelevation is gained along the clothoid, or over this length if that is longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Ditch depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Below the pavement's edge, wherever the ground is higher.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Ditch bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>The width of its flat bottom; 0 for a V.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Deck depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>From a bridge's surface to its underside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Wall footing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>The buried part, which is paid as face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Tunnel height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>From the road to the crown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Top, below ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>0 for the first stratum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Digging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Per volume in the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Usable share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>The share of the cut that is fit for fill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Shrinkage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Volume as compacted fill, per volume in the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Swell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Volume as loose waste, per volume in the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>In this stratum, in place of the section's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>From catch point to catch point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>With the subgrade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Maintenance, by length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Over the road's life, at present value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Maintenance, by area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Of pavement, over its life, at present value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>From the road's own cut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Brought from elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Cut that is dumped, by loose volume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Earthwork estimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Steers the first stage of the paper's methods. It is in no reported cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Per volume of fill and kilometre, beyond the free haul.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Free haul</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>How far the price of reused fill carries it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Per area of deck.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Piers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Per area of deck and height above the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Abutment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>At each end of a bridge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Dug, lined and cleared of its spoil.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Portal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>At each end of a tunnel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Per area of face, with the footing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Stopping distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>The same on any grade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Braking friction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>With the design speed and the grade, it gives the stopping distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Reaction time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Before the brakes bite.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Eye height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Of the driver.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Object height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Of what must be seen on the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>Driver's path</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/preset.py" />
      <source>In from the pavement's edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/alignment.py" />
      <source>Shortest clothoid for the radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/alignment.py" />
      <source>Longest clothoid for the radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/alignment.py" />
      <source>Room for both clothoids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/sections.py" />
      <source>Height of a bridge above the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the bearing at the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the bearing at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the grade at the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in the grade at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Distance from a via point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rules/ties.py" />
      <source>Error in height at a via point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/run.py" />
      <source>Reading the site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/run.py" />
      <source>Pricing {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/avoided.py" />
      <source>{path} is a raster, which has no fields. Leave out "id_field".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/avoided.py" />
      <source>{name} has no area to avoid near the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>{path} holds points or polygons. Choose lines to cross, or use it as an area to avoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>A line of {name} passes through a terminal. Within {reach} of it, the line counts as joined, with no clearance and no cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/crossed.py" />
      <source>{name} has no line to cross near the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs.py" />
      <source>{name} does not say what CRS it is in. Give its CRS, such as EPSG:25829.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs.py" />
      <source>clear of other structures, but for a wall opposite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs.py" />
      <source>from one station to a later one, both on the road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs.py" />
      <source>left out, since only a wall has a side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs_file.py" />
      <source>a list of one design or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs_file.py" />
      <source>vertices apart from each other and the terminals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs_file.py" />
      <source>curves that make a road of up to 1,000 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/designs_file.py" />
      <source>in order of station, between the terminals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/floods.py" />
      <source>{name} has no flood area near the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/floods.py" />
      <source>{path} holds points or lines. Choose polygons for the flood areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/floods.py" />
      <source>In {path}, the field "{field}" holds "{value}", which is not a flood level. Give every polygon a number, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/burn.py" />
      <source>The site cannot be laid on a grid ({reason}). Free some memory, or lower max_length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/crs.py" />
      <source>The CRS "{crs}" is not known. Give an authority code such as EPSG:25829, or WKT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/crs.py" />
      <source>Coordinates in "{source}" cannot be turned into "{target}". Give every input a CRS that is tied to the Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/filters.py" />
      <source>The filter "{filter}" does not work on {path}. Write it as an SQL condition on: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/filters.py" />
      <source>The filter "{filter}" matches nothing in {path}. Check its spelling and capitals, or leave the layer out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/filters.py" />
      <source>{path} stores the accents of "{word}" in two ways, so a filter would miss some features. Retype those values, or filter on another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/mosaic.py" />
      <source>{name} has several bands, and the first was read. Set "band" for another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/mosaic.py" />
      <source>{tile} does not share the CRS and the grid of cells of {first}. Warp the tiles into one raster, and choose that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/opening.py" />
      <source>The CRS of {path} is in degrees, but its coordinates are not. Give it its true CRS, or name that in "crs" beside "layer".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/opening.py" />
      <source>The layer {path} has no CRS. Give it one, or name it in "crs" beside "layer".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/overlay.py" />
      <source>Two shapes of the site cannot be overlaid ({reason}). Run Fix Geometries on the vector layers, or move a terminal slightly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/raster.py" />
      <source>The raster {path} does not say where it lies. Georeference it, or warp it to a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/raster.py" />
      <source>{path} has no band {band}. Set "band" to {count} or less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/raster.py" />
      <source>The raster {path} is damaged. Fetch or make it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/raster.py" />
      <source>It is unclear which raster of {path} to read. Set "sublayer" to {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/raster.py" />
      <source>{path} cannot be read as a raster. Save it as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/raster.py" />
      <source>{path} is a raster, which has no "field", "sublayer" or "filter". Leave them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/shapes.py" />
      <source>{name} cannot be placed in the working CRS. Check its CRS, and clip it to the site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/vector.py" />
      <source>{path} is a vector layer, which has no "band" or "nodata". Leave them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/vector.py" />
      <source>The layer {path} is damaged. Fetch or make it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/vector.py" />
      <source>{path} has no field "{field}". Write {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/vector.py" />
      <source>{path} is a raster. Choose a layer of polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/vector.py" />
      <source>{path} cannot be read as a raster or a vector layer. Save it as a GeoTIFF or a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/gis/vector.py" />
      <source>It is unclear which layer of {path} to read. Set "sublayer" to {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds prices in {signs}. Convert them to one currency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds the land price {value}, which is not a number of zero or more. Mend it, or give a "table" if the values are classes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds the land price "{value}", but its prices are read per "{asked}". Set "per" to "{per}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/amounts.py" />
      <source>{path} holds the land price "{value}", which may mean {one} or {other}. Set "decimal_mark" to "." or ",".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} has no land price near the road. Check its CRS, filter and table, or use one price.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} is a vector layer. Name the "field" that holds its prices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} holds points or lines. Choose polygons for the prices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>The price field of {path} holds lists. Choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} is a raster, which has no parcels. Set "per" to m2 or ha.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{path} is a colour picture. Choose a raster of prices or classes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>{name} has a colour table, as a map of classes does, but its values were read as prices. If they are classes, give a "table".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_layers.py" />
      <source>The price table lacks these classes of {name}, which cost the default price: {classes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_table.py" />
      <source>The price table of {path} gives the class "{name}" two prices. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/land/price_table.py" />
      <source>{path} is not clearly a price table. Save it as CSV with the columns "class" and "price", and with semicolons between them if the prices have commas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>has no {tag}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>has too few numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>In {source}, the {tag} on line {line} {fault}. Mend it, or export the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>has "{text}" in place of a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>{path} is not valid XML ({reason}). Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>{path} is not LandXML. Export the alignment as that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>{source} holds too much. Export only the alignments that you need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/document.py" />
      <source>{source} declares XML entities, which LandXML does not need and which are not safe to read. Remove its DOCTYPE, or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/frame.py" />
      <source>has the unknown unit "{unit}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/frame.py" />
      <source>{source} says that it is in {own}, but was read in {crs}, as asked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/frame.py" />
      <source>{source} cannot be in {crs}, which is not a map grid. Give the projected CRS that it was drawn in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/horizontal.py" />
      <source>is too long for a road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/horizontal.py" />
      <source>ends {gap} from where its sizes lead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/horizontal.py" />
      <source>starts {gap} from the end of the element before it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/horizontal.py" />
      <source>ends where it starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/horizontal.py" />
      <source>is not a line, a curve or a spiral</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/horizontal.py" />
      <source>{source} has spirals of the type "{kind}". They were read as clothoids, and any deviation is measured from those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>{path} has {count} alignments. Export from 1 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>The stations of {name} count from zero here, unlike those in {source}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>{source} gives no profile for {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>{name} was fitted to the alignment in {source}, which has shapes that this program cannot hold, such as unequal spirals or compound curves. The largest deviation is {size}, at station {station}. A rule may be broken by the fit alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>{name} is the alignment in {source} as it stands. The largest deviation in plan is {size}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>{source} has several profiles for {name}. The first, "{profile}", was read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>The profile of {name} in {source} covers less than half of it. Complete the profile, or leave it out to have one designed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>The profile of {name} in {source} runs only from {first} to {last}. Its first and last grades were carried on to the ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/reader.py" />
      <source>The profile of {name} deviates from that in {source} by up to {size}, at station {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/vertical.py" />
      <source>has fewer than two points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/vertical.py" />
      <source>is out of order of station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/landxml/vertical.py" />
      <source>has curves that overlap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/layer_keys.py" />
      <source>a number, or [least, most]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/limits.py" />
      <source>{name} has more than {features} features or {vertices} vertices near the road. Dissolve or simplify it, or lower max_length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/line_layer.py" />
      <source>{name} has no lines. Draw one, or choose another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/line_layer.py" />
      <source>{name} has more than {most} lines. Select or filter those of the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/line_layer.py" />
      <source>The parts of the line {name} do not join end to end. Close its gaps, and remove any branch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The line {name} ends where it starts. Draw it from end to end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The line {name} is too long for a road. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>An end of the line {name} lies outside the DEM "{dem}". Shorten it, or check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>{name} has no heights, so its profile follows the ground, as an existing road's does. It has little earthwork, and may break the rules of grade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The ends of {name} lie up to {gap} from the start and the end of the scenario. Allow for that in comparing its cost with other roads'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>{name} was fitted to the line, so its radii and clothoids are estimates. The largest deviation is {size}, at station {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>{name} rounds the corners of the line as little as the rules allow. The largest deviation is {size}, at station {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>{name} has slight bends where a side of the line is longer than a tangent may be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>Some points of the line {name} have no true height. Give them one, or drop the line's z values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>The profile of {name} was fitted to the line's heights. The largest deviation is {size}, at station {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/lines.py" />
      <source>Half of the heights of {name} lie {gap} or more from the ground. Check that they are in metres, or give the line a CRS that states their unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_conflicts.py" />
      <source>The rule "{least}" is above "{most}", so no road can meet both. Change one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_conflicts.py" />
      <source>The rule "{rule}" fits no row of the clothoids by radius. Change it, or set "clothoid_by_radius" to "none".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_conflicts.py" />
      <source>Both a stopping distance and a braking friction are given. Set one to "none".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_conflicts.py" />
      <source>A braking friction gives no stopping distance without a speed. Set "design_speed".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_conflicts.py" />
      <source>The braking friction is not above the greatest grade, so nothing could stop on it. Change one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_conflicts.py" />
      <source>The driver's path lies off the pavement. Bring it nearer to the edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>Two-lane road, Spain 3.1-IC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>Dual carriageway, Spain 3.1-IC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>Two-lane road, AASHTO metric</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>Dual carriageway, AASHTO metric</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>Low-speed track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>The paper's reference road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>The rules of {name} are the same at any design speed. Check that they suit yours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>the path of a preset file, or one of {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_file.py" />
      <source>The "base" of {source} leads back to {name}. Give it another base, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>a ratio from {least} to {most} (0.05 is 5 %)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>an angle in radians, from {least} to {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>[radius, shortest, longest]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>[radius, crossfall]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>In {source}, the key "{key}" is missing. Add it, or name a "base" that has it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>a number without quotes, or "none"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>for a greater radius than the row before it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>a list of 1 to {most} strata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>the stratum at the surface, with no "depth" or "top"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>a stratum with either a "depth" above zero or a "top"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/preset_keys.py" />
      <source>deeper than the strata listed before it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{name} has no restricted area near the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>The study area {path} has no polygon near the road. Check its CRS, or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{path} is a vector layer, which has no "values". Use a "filter".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{path} holds points or lines, which have no width. Give it a "buffer" in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/restricted.py" />
      <source>{name} has too many separate patches near the road: their outlines have over {most} corners. Sieve it, or make its cells larger.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/scenario_file.py" />
      <source>a ratio from -0.3 to 0.3 (0.05 is 5 % uphill)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/scenario_file.py" />
      <source>a ratio from 0 to 1 (0.25 is 25 % either way)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/scenario_file.py" />
      <source>one layer or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/scenario_file.py" />
      <source>a count, or "sides"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/scenario_file.py" />
      <source>a label of up to {most} letters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>The study area and the restricted areas leave no ground for a road. Widen the one, or ease the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>The designs' CRS, {crs}, is not in true metres where they lie. Check their "crs".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>The price layer is the DEM. Choose a layer of prices, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>"{layer}" is passable only by a structure that is switched off. Allow it under "structures", or remove "passable".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>{name} is in {own}. The work was done in {crs}, which is in true metres here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>"{dem}" has no height at the {terminal} point. Move it onto known ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>The {terminal} point lies in a restricted area of "{layer}". Move it outside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>The {terminal} point lies outside the study area. Move it inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/site.py" />
      <source>The {terminal} point lies at {height} in a flood area, where the road must keep to {level} or more. Give it that height, or move it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/speed_keys.py" />
      <source>given for a design speed that the other values have</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/speed_keys.py" />
      <source>Some values for {preset} go by design speed. Set "design_speed" to one of {speeds}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/speed_keys.py" />
      <source>one of {choices}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/speed_keys.py" />
      <source>one value, or values by whole design speeds, as in "40": 50, "50 60": 85</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/speed_keys.py" />
      <source>given only once for each design speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point lies outside the DEM "{dem}". Move it, or check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point lies outside the DEM "{dem}", but inside it with its coordinates swapped. Put the easting or longitude first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>no. {number} via</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The grade at the {terminal} is {grade}, but the rules allow {least} to {most}, up or down. Give a grade in that range, leave it out, or ease the rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point lies outside the DEM "{dem}", and looks like degrees. Set "crs" to EPSG:4326, and put the longitude first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The {terminal} point is given a height of {z}, but the ground there is at {ground}. Check that its z is in metres, or leave it out to meet the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The start and the end are the same point. Move one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>The start and the end are more than {limit} apart. Design the road in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>max_length is shorter than the straight distance of {distance}. Raise it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>A via point is the same as the point next to it. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terminals.py" />
      <source>Straight lines through the via points come to {length}, but max_length is {longest}. Check their order, or raise max_length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/cleaning.py" />
      <source>{name} holds values that are no height, such as -9999, and does not declare them. They were read as no data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/cleaning.py" />
      <source>{name} has zeros that end in a cliff, as a collar of fill does. They were read as no data; if they are true ground, set zero_is_ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/cleaning.py" />
      <source>{name} has pinholes of no data, up to {size} across. They were bridged from the ground round them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>{name} has more than {most} heights near the road. Interpolate it into a DEM, and choose that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>The terrain is interpolated from {name}, and lacks whatever lies between its heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>{name} has features with no height, which were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>{path} has no heights in Z. Name the "field" that holds them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/contours.py" />
      <source>{path} holds the height "{value}", which is not clearly a number. Store the heights in a numeric field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/dem.py" />
      <source>The cells of {name} are {cell} across, wider than the road and most of its slopes, so the earthwork is only a rough guide. Use a finer one if there is one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/dem.py" />
      <source>{path} is a colour picture or a web map, not a DEM. Choose a raster of heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/dem.py" />
      <source>{name} can hold only whole numbers from 0 to 255. Check that they are heights, and not the greys of a hillshade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/sources.py" />
      <source>The terrain mixes the raster {raster} with {other}, which is not one. Choose rasters only, or contours and spot heights only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/sources.py" />
      <source>{path} does not have the height unit of {first}. Convert one, or set height_unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/sources.py" />
      <source>{name} has no heights near the road. Choose terrain that covers it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/units.py" />
      <source>{path} gives its heights in "{unit}", and its vertical CRS in another unit. Mend whichever is wrong.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/units.py" />
      <source>{path} states its own height unit, which is not "{unit}". Leave height_unit out, or mend the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/terrain/units.py" />
      <source>{path} is not in metres in plan and does not state the unit of its heights. Set height_unit to m, ft or us-ft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/coordinates.py" />
      <source>"{text}" is not clearly one point. Write two coordinates with no thousands separator, such as 500250.5 and 4701000, or 8°32'10"W and 42°10'05"N.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/files.py" />
      <source>{path} is over {size} MB, too large for a scenario, a preset or a table. Check its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/files.py" />
      <source>{name} is not Unicode, and was read as Western European (Windows-1252). If it is in another alphabet, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/files.py" />
      <source>{path} cannot be read as text. Save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/files.py" />
      <source>The file {path} does not exist. Check its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/files.py" />
      <source>{path} cannot be read ({reason}). Check its path and permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>In {source}, {key} is {value}, but it must be {expected}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>the content</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>an object in braces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>In {source}, the key "{key}" is not known. Remove it, or write {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>In {source}, the key "{key}" is missing. Add it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>a list in square brackets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>a list of no more than {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>a number, without quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>from {least} to {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>a whole number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>some text in quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>true or false, without quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>a path with forward slashes, or with doubled backslashes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>{path} has a lone backslash ({reason}). Write paths with forward slashes, or double each backslash.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>{path} is not valid JSON ({reason}). Mend it there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>{source} was written by a later version. Update Corridor Designer to open it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/json_file.py" />
      <source>{path} gives the key "{key}" twice. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/text/names.py" />
      <source>{path} holds text in an encoding that it does not name. Save it again as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/zone_keys.py" />
      <source>true, false or a list of {kinds}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/zone_keys.py" />
      <source>"over", as the structure is a culvert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/site/zone_keys.py" />
      <source>a layer with either a "level" or a "field" of levels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>The search was stopped early, with the best roads so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>In ground this steep the search is less sure: another seed, or thorough effort, may find a road cheaper by a tenth or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>South</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>East</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>West</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>The two sides mostly share one corridor, as little lies between them. For roads that really differ, ask for a number of alternatives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>There is no {side} alternative. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>Only {found} of the {count} alternatives asked for are given: the search found no other admissible road in a corridor of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/alternatives.py" />
      <source>Alternative {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The road must rise or fall by {rise}, which needs {needed} of road at the greatest grade, but max_length is {longest}. Raise one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The shortest tangents, clothoids and straight grades need {needed} of road, but max_length is {longest}. Move the terminals apart, ease those rules, or ask for fewer curves and grade changes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>With no curve the road is one tangent of {length}, which fails "{rule}". Allow curves, or ease that rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Restricted areas, or the edge of the known ground or the study area, close every way within max_length ({longest}); the search got as far as {place}. Open a way, or raise max_length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>The terminals are {distance} apart, and the shortest tangents, clothoids and straight grades need {needed}. No loop that long was found: move them apart, or ease those rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>No road was found that meets every rule: the nearest fails "{rule}" at {place}. {mend}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>No road was found within max_length ({longest}): the nearest is {length} long. Raise max_length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>No road was found that keeps to the given one as closely as asked. {mend}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Every road that the search laid there crossed to the other side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Unlock some of it, or ease the rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Let it stray farther, or ease the rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Ease that, leave out a bearing, or move a terminal or a via point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>Ease that, move a terminal, or raise max_length ({longest}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/refusal.py" />
      <source>{x}, {y} in {crs}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/revision.py" />
      <source>Improving curves and grades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Laying out corridors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Checking and pricing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Searching on the cheap cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/search.py" />
      <source>Refining on the full cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/stage1/minimisers/nomad.py" />
      <source>The method "nomad" needs the Python package PyNomadBBO. Install it with pip, or choose another method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/solver/work.py" />
      <source>Mapping the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/ranking.py" />
      <source>Ground height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{one} and {other} cost the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>No one price makes another road cheaper, even at nothing or at double.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>The order could still change if the DEM is too high under one road and too low under another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} is ranked on cost alone: it breaks a rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>The ranges are {share} either way for prices, and {height} for the ground's height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>For "{line}" the range is {share}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>The roads were priced again as they stand, not designed again. At other prices, a road that is not among them may be cheaper still.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} costs {gap} ({share}) less than {second}, and stays the cheapest with every price and the ground's height anywhere in their ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} costs {gap} ({share}) less than {second}, but its lead is not safe: a single value within its range can make another road cheaper.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{name} costs {gap} ({share}) less than {second}. No single value within its range changes that, but several together can make {threat} cheaper.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the ground lies over {change} below the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the ground lies over {change} above the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the prices of "{line}" fall by over {change}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the prices of "{line}" rise by over {change}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the price of "{line}" falls from {given} to below {turn}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/studies/verdict.py" />
      <source>{rival} is cheaper if the price of "{line}" rises from {given} to above {turn}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Each clothoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Tangent before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Vertex easting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Vertex northing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Vertex</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Grade before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Grade after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Curve length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Crest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Sag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/alignment.py" />
      <source>Grades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Cost line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Quantity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Unit price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Amount</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>each</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Bill of quantities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Land take, at its mean price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Land take inside them, at its mean price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Ground cleared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>With its subgrade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>By length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>By area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>{soil}, in the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Compacted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Loose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Deck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Piers, by deck area × height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Abutments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Dug and lined</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Portals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>Face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>{layer}, at their mean price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/bill.py" />
      <source>{layer}, under the earthworks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/combined.py" />
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/combined.py" />
      <source>Summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/combined.py" />
      <source>Alternative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Worst value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/compliance.py" />
      <source>Not met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Parcel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Land taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>In no parcel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Parcels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Length inside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Avoided zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Earth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Cut from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Cut to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Fill from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Fill to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Compacted volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Mean distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Hauled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Travelling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Worst at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Short sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Easting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Northing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Bearing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Setting out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Cut in {soil}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Cut area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Fill area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Earthwork</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Curve {number} begins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Arc {number} begins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Arc {number} ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Curve {number} ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Vertical curve {number} begins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Vertical curve {number} ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Culvert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Junction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Viaduct</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Under</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>At grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Structure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Greatest height or depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Deck or face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Road passes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/structures.py" />
      <source>Crossed line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin.py" />
      <source>Design the cheapest buildable road between two points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin.py" />
      <source>Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Inputs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Metric units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>US units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>The units of the dock and of its exports.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Load example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Opens a project with a synthetic town to bypass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Zoom to road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Zoom to its profile on the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Plots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Opens the plots and tables of the selected road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Profile PDF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Exports the selected road's profile.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Price again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>Prices the selected road with the present inputs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/dock.py" />
      <source>The town, its terrain and its prices are synthetic. Press Run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Terrain (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Land prices (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Restricted (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Old road (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Synthetic town bypass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Example (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/example_project.py" />
      <source>Up to {price}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>{name} manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>Back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>First page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>The values of the cells that count, such as 3, 7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>All but 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>Tables (*.csv *.tsv *.txt)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>For a layer of classes: a CSV file of class and price.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>Class table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/boxes.py" />
      <source>From the scenario: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_box.py" />
      <source>The band to read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>Band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>"{name}" has no field "{key}". Choose one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>The classes of "{name}" are not numbers. List them as in 3, 7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/layer_list.py" />
      <source>(add a layer)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/quantity_box.py" />
      <source>Off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/quantity_box.py" />
      <source>Use {setting}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>Remove the row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>Add a row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>Two rows have the same radius. Change or remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fields/radius_table.py" />
      <source>A row's shortest is above its longest. Change one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/files/file_bar.py" />
      <source>JSON files (*.json)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/files/opening.py" />
      <source>In QGIS, the filter "{filter}" matches nothing in {path}. Retype it as the layer spells it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/files/opening.py" />
      <source>QGIS cannot open {path}. Save it as a GeoTIFF or a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/files/saving.py" />
      <source>{path} cannot be written ({reason}). Choose another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/fold.py" />
      <source>{group} (set)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Road, at grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Railway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>River</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Stream</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Clear height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>The free height under a bridge, the least height over a culvert's bed, or the greatest step at grade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Cost, each</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Of each crossing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Cost, by length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Of the crossed line that the earthworks cover, as for a culvert's pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Roads, railways or rivers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Fills the boxes below with placeholders. Put your own figures in their place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Own figures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Over it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Under it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Where the new road goes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>New road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>What carries the new road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>No road can be held to so small a step. Allow {step} or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/crossings.py" />
      <source>Greatest step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/dem_check.py" />
      <source>"{name}" does not state the unit of its heights. Choose the Height unit under More on the terrain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/dem_check.py" />
      <source>"{name}" states another unit for its heights. Leave the Height unit, under More on the terrain, as the layer says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>The price of all land for which the price layer gives none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Polygons or a raster, with prices or classes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>(one price everywhere)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Price layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>The field that holds the price, or the class.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Price field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Per m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Per hectare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Of the whole parcel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>What the prices in the layer or the table buy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Prices are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>As the prices show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Point: 12.50</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Comma: 12,50</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>For prices stored as text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>The field that names each parcel in the results. Empty for the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Parcel id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>No price field is chosen. Choose a field of "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>A label for every price. Nothing is converted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/land.py" />
      <source>Currency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The same seed gives the same roads. Another may find cheaper ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The exact number of curves in plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The exact number of vertical curves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Max length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The longest road to consider.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Particle swarm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Genetic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>NOMAD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Up to {count} roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>One on each side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The cheapest only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The sides are those of the largest restricted area on the straight line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Quick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Thorough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>More effort takes longer and may find cheaper roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>The global search that comes before the roads are refined.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/search.py" />
      <source>3 × straight line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Buffer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Widens every feature by this much. Points and lines need one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Classes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>The points or lines of "{name}" have no area. Give them a buffer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Restricted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>What the road's land take must not touch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>By bridge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>By tunnel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>The structures that may pass through. Allow them under Structures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Passable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>A raster of the bare ground's heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Terrain (DEM)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Polygons that the road's land take must stay inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>(anywhere)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Of each chosen layer that has a selection. The others count whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>Selected features only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>No such structure is allowed yet. Allow it under Structures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/site.py" />
      <source>No chosen layer has a selection. Select some features, or untick "Selected features only".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Remove the stratum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>What the results call the stratum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Stratum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>A raster of the elevation of the stratum's top, in place of a depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>(use the depth)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Add a deeper stratum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Soils</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>Stratum {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/soils.py" />
      <source>The stratum "{name}" starts no deeper than those above it. Lower its top.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>This preset's rules are the same at any speed, but the stopping distance is not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Standard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>The standard gives its rules for this speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Reset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>Gives every value that you have changed the standard's again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>The preset "{name}" cannot be read. Its values are kept, as changes to this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>You have changed {count} values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/standard.py" />
      <source>You have changed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Contour lines or spot heights, in place of the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Contours, spots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>The field that holds the height. Leave it empty to use Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>"{name}" has no Z. Choose its field of heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>As the layer says</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>US survey feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>The unit of the heights, for a layer that does not state it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>Even where zeros end in a cliff, as a collar does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>There is no DEM. Add a raster of heights to the project (a web map is only a picture), or press Load example.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>More tiles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/terrain.py" />
      <source>The DEM's neighbouring tiles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>Prices, ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>How far a price may be out, either way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>Ground, ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>How far the DEM may be out, either way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>The results tell whether the cheapest road stays so within these ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>Prices by cost line, ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/uncertainty.py" />
      <source>As the others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>In plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Linear between the rows. From the last radius on, a curve needs no clothoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Superelevation by radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Linear between the rows. Beyond the last radius, a curve is not banked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Towards the centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Retaining walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>They replace earthwork where they are cheaper, or where a limit forces them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Allow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>Prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/values.py" />
      <source>The prices that come with the plugin are placeholders. Put yours in their place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>For the part of these areas that the road takes, beside the price of the land.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Flood level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>The water's height, on the datum of the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Freeboard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>How far the road keeps above the water.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>What the land take may enter, at a price.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>The field that names each area in the results. Empty for the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Area id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Entering "{name}" has no price. Type one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Polygons over which the road must keep above a level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>The field that holds each area's level, in metres. Empty for one level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>Level field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/forms/zones.py" />
      <source>"{name}" has no flood level. Type one, or choose a field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Load scenario…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Save scenario…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Load preset…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Save preset…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Saved as {name}. Keep the folder {folder} beside it: it has copies of the layers that are not plain files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Saved as {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Loaded {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/page.py" />
      <source>Saved from the dock, with any changes, from "{preset}". Prices are placeholders unless you have changed them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ground.py" />
      <source>The {terminal} point lies in a restricted area of "{name}". Move it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Pick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Click the {terminal} point on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Pick {terminal}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>The road has no {terminal} point. Press Pick and click the map, or type its coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>The {terminal} point lies outside the DEM "{dem}", and looks like degrees, which the map is not in. Type it with letters: {longitude} and {latitude}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/place.py" />
      <source>{axis}, in the project's CRS, or degrees with N, S, E or W.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/terminals.py" />
      <source>Start (A)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/terminals.py" />
      <source>End (B)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/terminals.py" />
      <source>the project's CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/terminals.py" />
      <source>Pick on the map, or type in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Clockwise from grid north, in the direction of travel from A to B.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Positive climbs, on the way from A to B.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Click an existing road to put the {terminal} on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Take from a road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Flip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Follows the same line the other way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>On the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Any</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>Neither the line nor the terrain has heights there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>This is {gap} from the ground. Check the unit and the datum of the heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>The rules allow a grade of {least} to {most}, up or down. Change the grade at the {terminal}, clear it, or ease the rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>The existing road's grade is {grade}, but the rules allow {least} to {most}, up or down, so the nearest is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>That is not on the DEM. Choose a DEM, and click a road that lies on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/ties.py" />
      <source>The map shows no line there. Click nearer to the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Of the road's axis, on the datum of the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>via</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Via</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Pass this point earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Remove the point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Via {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Add one to type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Click the points in the order that the road passes them. Esc ends it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/points/via.py" />
      <source>Add by clicking the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/remarks.py" />
      <source>Close this notice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/remarks.py" />
      <source>The layer "{name}" is missing or unfit, so the inputs leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Each kind's figures are placeholders. Put yours in their place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Terminals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Tie-ins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Via points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Areas to avoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Flood areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Design rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Cross-section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Sight distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>More on the terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/inputs/sheet.py" />
      <source>Advanced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/cost_chart.py" />
      <source>Costs of the alternatives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/curvature.py" />
      <source>Curvature and radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/profile.py" />
      <source>Broken rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Figures at the marker</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Station {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Road {height}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Ground {height}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Grade {grade}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Radius {radius}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/readout.py" />
      <source>Sight {available} of {needed}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/section.py" />
      <source>Point at the profile or the road for a cross-section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/section.py" />
      <source>Section at {station}, {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/section.py" />
      <source>Cut {area}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/section.py" />
      <source>Fill {area}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/station_plot.py" />
      <source>The arrow keys move along the road, + and − zoom, and 0 shows all of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/station_plot.py" />
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>3D view</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>Drag or use the arrow keys to turn and tilt, and with Shift to move. The wheel, + and − zoom. A double click or 0 starts again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>Building the view…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/plots/view3d.py" />
      <source>Looking towards {bearing}, with heights × {times}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>road,highway,alignment,corridor,earthwork,cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>Cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>A scenario file, such as the dock saves, gives whatever is left unset here, and all that has no parameter: soils, unit prices, crossings, flood levels and areas to avoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>The roads are for planning. The unit prices that come with the plugin are placeholders: put your own in the scenario file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Design a road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Finds the cheapest roads that meet the design rules between two points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Choose a DEM, a start and an end. The folder gets the result, all its map layers and the scenario that repeats the run. The cost and the length that it gives to a model are those of the cheapest road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Design roads for a table of pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Designs a road for each row of a layer or a table, all with the same inputs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>A line gives its two ends. For a table of coordinates, write the start and the end as expressions, such as make_point(x1, y1). They are in the layer's CRS; if it has none, in the scenario's, or else the DEM's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Each pair gets a folder of its own. One that fails is listed with the reason, and the others go on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Price a line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Prices and checks roads that you give, as they stand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Give a line layer, or a LandXML or result file. Lines are fitted with tangents, clothoids and arcs, and the log says how far the fit strays. A broken rule is reported, and is not an error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Optimise a line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Finds cheaper roads that meet the design rules, starting from roads that you give.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Give a line layer, or a LandXML or result file. Each road keeps its ends, and can be held within a distance of its line, or to its plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Export a report, drawings and tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Writes the roads of a result as a PDF report, for CAD, or as tables or surfaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms.py" />
      <source>Give the scenario file and the result file of a run, from the dock or from another of these algorithms. The roads are priced again from the scenario's layers, so those must still be in place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>Where they are cheaper or needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>Follows the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>The cheapest that is found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>Alignments (LandXML)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/choices.py" />
      <source>Workbook (XLSX)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Scenario file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Result file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Cost of the cheapest road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Length of the cheapest road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Rules that the cheapest road breaks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Saving on the cheapest given road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Failed pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Cost of the cheapest roads of the designed pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Number of designed pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Number of failed pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Axes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outputs.py" />
      <source>Folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Bridges, tunnels and walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Land prices per {area}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Field of the land prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Land price per {area} where no layer gives one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Restricted areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Start bearing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>End bearing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Clockwise from grid north, in the direction of travel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Via points, in order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Pairs of terminals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Field of the names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>One on each side, in place of a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Profile of lines that have no heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Or a LandXML or result file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>CRS of a file that states none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Greatest distance from the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Change the profile only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Formats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Further formats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Parts of the report, if not all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Write in US units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Cell size of the surfaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Scale of the sheets, 1 to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/call.py" />
      <source>"{parameter}" cannot be read from {value}. Choose another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/call.py" />
      <source>Set "{parameter}" to a field of "{layer}": {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/design.py" />
      <source>Choose a start and an end, or a scenario file that has them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/files.py" />
      <source>Writing the files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/given.py" />
      <source>Choose either a layer of lines or a file of designs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/given.py" />
      <source>Line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/inputs.py" />
      <source>Choose a DEM, or a scenario file that names one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/inputs.py" />
      <source>The point {point} has no place in the DEM's CRS. Check the point's own CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/inputs.py" />
      <source>The scenario file's own rules and section are left out, as another preset or design speed was chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/inputs.py" />
      <source>"{layer}" is neither a vector layer nor a raster. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/pairs.py" />
      <source>The table of pairs has no rows. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/pairs.py" />
      <source>Pair {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/pairs.py" />
      <source>{name} failed. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/pairs.py" />
      <source>No pair could be designed. The log gives the reason for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/pairs.py" />
      <source>{expression} gives no point for this row. Mend the row, or the expression.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/runs/sinks.py" />
      <source>{path} cannot be written. Choose another output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/projection.py" />
      <source>The layer "{name}" cannot be read. Repair its data source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/projection.py" />
      <source>The layer "{name}" has no CRS. Set one in its properties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>Corridor Designer needs Python packages that this QGIS lacks: {names}.

{how}

Then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>Open the OSGeo4W Shell from the Start menu and run:

{command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>Install them with the package manager that installed QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/requirements.py" />
      <source>In a terminal, run:

{command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/result_layers.py" />
      <source>Corridor run {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/result_layers.py" />
      <source>QGIS cannot open {path}. Check that it is still there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/comparison_table.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/comparison_table.py" />
      <source>How much more each road costs than the selected one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/comparison_table.py" />
      <source>Tick to keep {name} on the map when you run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Parts of the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>All of run {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>Only {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>No format is ticked. Tick one or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>The report has no part ticked. Tick one or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>The folder's path is not whole. Choose a folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/export_dialog.py" />
      <source>These are already there. Replace them?

{names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/exporting.py" />
      <source>Exporting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/exporting.py" />
      <source>The export is in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>Tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>Corridor plots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>There is no run in this project yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/inspector.py" />
      <source>Reading the run…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/measures.py" />
      <source>Difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/measures.py" />
      <source>Rules broken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>More</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Rename</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Remove all that are not kept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Sort by this column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Remove these from the table and the map? Their files stay on disk.

{names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>Notes on run {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/page.py" />
      <source>How sure is the ranking of run {number}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/results/road_table.py" />
      <source>Table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/folder.py" />
      <source>The run cannot be written to {path} ({reason}). Free some space, or save the project in another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/folder.py" />
      <source>{path} is gone or damaged. Put the run's folder back as it was.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Stop and keep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Ends the search now, with the roads on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Cancelling…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/job_bar.py" />
      <source>Corridor Designer failed ({error}). The Log Messages panel has the details to report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/jobs.py" />
      <source>Copying the layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/jobs.py" />
      <source>Writing the layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/run.py" />
      <source>{name}, run {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/run.py" />
      <source>"{name}" was first called "{first}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/runner.py" />
      <source>Designing the corridor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/runner.py" />
      <source>Pricing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/runner.py" />
      <source>The run's files are in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/saving.py" />
      <source>This project's corridors were saved by a later Corridor Designer. Update the plugin to see them; a run made now would take their place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/saving.py" />
      <source>This project's record of its corridors is damaged. Open an earlier copy of the project, or run again; the layers and the runs' folders are untouched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/studying.py" />
      <source>Studying {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/studying.py" />
      <source>The figures of run {number} are as they were saved, but its data cannot be read, so it cannot be drawn or exported. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/runs/studying.py" />
      <source>The figures of run {number} are as they were saved, but its data no longer gives them: {name} was priced at {then}, and would now be at {now}. Restore the data, or press Price again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/snapshot.py" />
      <source>{layer} (selected)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/snapshot.py" />
      <source>{name} cannot be copied. Repair its layer's source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/snapshot.py" />
      <source>The raster "{name}" cannot be read as the project shows it. Export it as a GeoTIFF, and choose that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Pavement edges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Cut and fill edges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Slope hatching</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Cut and fill slopes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Profile labels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Profile lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/__init__.py" />
      <source>Profile shading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/profile.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/profile.py" />
      <source>Grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/profile.py" />
      <source>Bands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/road.py" />
      <source>Tangent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/road.py" />
      <source>Clothoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/road.py" />
      <source>Top of cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/road.py" />
      <source>Toe of fill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/structures.py" />
      <source>Road passes over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/styles/structures.py" />
      <source>Road passes under</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
