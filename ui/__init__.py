"""All that imports QGIS: the dock, the map tool, the task and the layers."""
