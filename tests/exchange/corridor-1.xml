<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-12-21" time="09:37:49">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"/>
  </Units>
  <CoordinateSystem name="ETRS89 / UTM zone 29N" ogcWktCode="PROJCS[&quot;ETRS89 / UTM zone 29N&quot;,GEOGCS[&quot;ETRS89&quot;,DATUM[&quot;European_Terrestrial_Reference_System_1989&quot;,SPHEROID[&quot;GRS 1980&quot;,6378137,298.257222101,AUTHORITY[&quot;EPSG&quot;,&quot;7019&quot;]],AUTHORITY[&quot;EPSG&quot;,&quot;6258&quot;]],PRIMEM[&quot;Greenwich&quot;,0,AUTHORITY[&quot;EPSG&quot;,&quot;8901&quot;]],UNIT[&quot;degree&quot;,0.0174532925199433,AUTHORITY[&quot;EPSG&quot;,&quot;9122&quot;]],AUTHORITY[&quot;EPSG&quot;,&quot;4258&quot;]],PROJECTION[&quot;Transverse_Mercator&quot;],PARAMETER[&quot;latitude_of_origin&quot;,0],PARAMETER[&quot;central_meridian&quot;,-9],PARAMETER[&quot;scale_factor&quot;,0.9996],PARAMETER[&quot;false_easting&quot;,500000],PARAMETER[&quot;false_northing&quot;,0],UNIT[&quot;metre&quot;,1,AUTHORITY[&quot;EPSG&quot;,&quot;9001&quot;]],AXIS[&quot;Easting&quot;,EAST],AXIS[&quot;Northing&quot;,NORTH],AUTHORITY[&quot;EPSG&quot;,&quot;25829&quot;]]" epsgCode="25829"/>
  <Application name="Corridor Designer"/>
  <Alignments>
    <Alignment name="Straight" length="1000" staStart="0">
      <CoordGeom>
        <Line staStart="0" length="1000">
          <Start>4700000 500000</Start>
          <End>4700000 501000</End>
        </Line>
      </CoordGeom>
      <Profile name="Straight">
        <ProfSurf name="Ground">
          <PntList2D>0.000 100.000 10.000 100.000 20.000 100.000 30.000 100.000 40.000 100.000 50.000 100.000 60.000 100.000 70.000 100.000 80.000 100.000 90.000 100.000 100.000 100.000 110.000 100.000 120.000 100.000 130.000 100.000 140.000 100.000 150.000 100.000 160.000 100.000 170.000 98.333 180.000 93.333 190.000 86.667 200.000 81.667 210.000 80.000 220.000 80.000 230.000 80.000 240.000 80.000 250.000 80.000 260.000 80.000 270.000 80.000 280.000 80.000 290.000 80.000 300.000 81.667 310.000 86.667 320.000 93.333 330.000 98.333 340.000 100.000 350.000 100.000 360.000 100.000 370.000 100.000 380.000 100.000 390.000 100.000 400.000 100.000 410.000 100.000 420.000 100.000 430.000 100.000 440.000 100.000 450.000 100.000 460.000 100.000 470.000 102.500 480.000 110.000 490.000 120.000 500.000 127.500 510.000 130.000 520.000 130.000 530.000 130.000 540.000 130.000 550.000 130.000 560.000 130.000 570.000 130.000 580.000 130.000 590.000 130.000 600.000 130.000 610.000 130.000 620.000 130.000 630.000 130.000 640.000 130.000 650.000 130.000 660.000 127.500 670.000 120.000 680.000 110.000 690.000 102.500 700.000 100.000 710.000 100.000 720.000 100.000 730.000 100.000 740.000 100.000 750.000 100.000 760.000 100.000 770.000 100.000 780.000 100.000 790.000 100.000 800.000 100.000 810.000 100.000 820.000 100.000 830.000 100.000 840.000 100.000 850.000 100.000 860.000 100.000 870.000 100.000 880.000 100.000 890.000 100.000 900.000 100.000 910.000 100.000 920.000 100.000 930.000 100.000 940.000 100.000 950.000 100.000 960.000 100.000 970.000 100.000 980.000 100.000 990.000 100.000 1000.000 100.000</PntList2D>
        </ProfSurf>
        <ProfAlign name="Straight">
          <PVI>0 102</PVI>
          <PVI>1000 102</PVI>
        </ProfAlign>
      </Profile>
      <Feature code="corridor_designer.structures">
        <Feature>
          <Property label="kind" value="bridge"/>
          <Property label="from_station" value="221"/>
          <Property label="to_station" value="281"/>
        </Feature>
        <Feature>
          <Property label="kind" value="tunnel"/>
          <Property label="from_station" value="521"/>
          <Property label="to_station" value="641"/>
        </Feature>
        <Feature>
          <Property label="kind" value="wall"/>
          <Property label="from_station" value="801"/>
          <Property label="to_station" value="851"/>
          <Property label="side" value="right"/>
        </Feature>
      </Feature>
    </Alignment>
    <Alignment name="Bent" length="1038.4191167443041" staStart="0">
      <CoordGeom>
        <Line staStart="0" length="391.77252002879186">
          <Start>4700000 500000</Start>
          <End>4700112.575005253 500375.2500175109</End>
        </Line>
        <Spiral staStart="391.77252002879186" length="80" rot="cw" radiusStart="INF" radiusEnd="300" spiType="clothoid">
          <Start>4700112.575005253 500375.2500175109</Start>
          <PI>4700127.914521252 500426.3817375072</PI>
          <End>4700132.120720027 500452.76039294986</End>
        </Spiral>
        <Curve staStart="471.77252002879186" length="94.87407668672029" rot="cw" radius="300" crvType="arc">
          <Start>4700132.120720027 500452.76039294986</Start>
          <Center>4699835.863366488 500500</Center>
          <End>4700132.120720027 500547.23960705014</End>
        </Curve>
        <Spiral staStart="566.6465967155121" length="80" rot="cw" radiusStart="300" radiusEnd="INF" spiType="clothoid">
          <Start>4700132.120720027 500547.23960705014</Start>
          <PI>4700127.914521252 500573.6182624928</PI>
          <End>4700112.575005253 500624.7499824891</End>
        </Spiral>
        <Line staStart="646.6465967155121" length="391.772520028792">
          <Start>4700112.575005253 500624.7499824891</Start>
          <End>4700000 501000</End>
        </Line>
      </CoordGeom>
      <Profile name="Bent">
        <ProfSurf name="Ground">
          <PntList2D>0.000 100.000 9.985 100.000 19.970 100.000 29.954 100.000 39.939 100.000 49.924 100.000 59.909 100.000 69.894 100.000 79.878 100.000 89.863 100.000 99.848 100.000 109.833 100.000 119.818 100.000 129.802 100.000 139.787 100.000 149.772 100.000 159.757 100.000 169.742 100.000 179.726 97.618 189.711 92.193 199.696 85.817 209.681 81.387 219.666 80.000 229.650 80.000 239.635 80.000 249.620 80.000 259.605 80.000 269.590 80.000 279.574 80.000 289.559 80.000 299.544 80.000 309.529 80.492 319.514 84.026 329.498 90.401 339.483 96.722 349.468 99.910 359.453 100.000 369.438 100.000 379.422 100.000 389.407 100.000 399.392 100.000 409.377 100.000 419.362 100.000 429.346 100.000 439.331 100.000 449.316 100.000 459.301 100.000 469.286 100.000 479.270 100.000 489.255 102.548 499.240 110.045 509.225 120.017 519.210 127.500 529.194 130.000 539.179 130.000 549.164 130.000 559.149 130.000 569.134 130.000 579.118 130.000 589.103 130.000 599.088 130.000 609.073 130.000 619.058 130.000 629.042 130.000 639.027 130.000 649.012 130.000 658.997 130.000 668.982 130.000 678.966 129.647 688.951 124.730 698.936 115.166 708.921 105.602 718.906 100.519 728.890 100.000 738.875 100.000 748.860 100.000 758.845 100.000 768.830 100.000 778.814 100.000 788.799 100.000 798.784 100.000 808.769 100.000 818.754 100.000 828.738 100.000 838.723 100.000 848.708 100.000 858.693 100.000 868.678 100.000 878.662 100.000 888.647 100.000 898.632 100.000 908.617 100.000 918.602 100.000 928.586 100.000 938.571 100.000 948.556 100.000 958.541 100.000 968.526 100.000 978.510 100.000 988.495 100.000 998.480 100.000 1008.465 100.000 1018.450 100.000 1028.434 100.000 1038.419 100.000</PntList2D>
        </ProfSurf>
        <ProfAlign name="Bent">
          <PVI>0 98</PVI>
          <ParaCurve length="52.14475934399951">500 112</ParaCurve>
          <PVI>1038.4191167443041 99</PVI>
        </ProfAlign>
      </Profile>
      <Feature code="corridor_designer.structures"/>
    </Alignment>
  </Alignments>
</LandXML>
