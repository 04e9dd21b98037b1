<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-12-21" time="10:27:41">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"/>
  </Units>
  <CoordinateSystem name="ETRS89 / UTM zone 29N" ogcWktCode="PROJCS[&quot;ETRS89 / UTM zone 29N&quot;,GEOGCS[&quot;ETRS89&quot;,DATUM[&quot;European_Terrestrial_Reference_System_1989&quot;,SPHEROID[&quot;GRS 1980&quot;,6378137,298.257222101,AUTHORITY[&quot;EPSG&quot;,&quot;7019&quot;]],AUTHORITY[&quot;EPSG&quot;,&quot;6258&quot;]],PRIMEM[&quot;Greenwich&quot;,0,AUTHORITY[&quot;EPSG&quot;,&quot;8901&quot;]],UNIT[&quot;degree&quot;,0.0174532925199433,AUTHORITY[&quot;EPSG&quot;,&quot;9122&quot;]],AUTHORITY[&quot;EPSG&quot;,&quot;4258&quot;]],PROJECTION[&quot;Transverse_Mercator&quot;],PARAMETER[&quot;latitude_of_origin&quot;,0],PARAMETER[&quot;central_meridian&quot;,-9],PARAMETER[&quot;scale_factor&quot;,0.9996],PARAMETER[&quot;false_easting&quot;,500000],PARAMETER[&quot;false_northing&quot;,0],UNIT[&quot;metre&quot;,1,AUTHORITY[&quot;EPSG&quot;,&quot;9001&quot;]],AXIS[&quot;Easting&quot;,EAST],AXIS[&quot;Northing&quot;,NORTH],AUTHORITY[&quot;EPSG&quot;,&quot;25829&quot;]]" epsgCode="25829"/>
  <Application name="Corridor Designer"/>
  <Alignments>
    <Alignment name="Walled" length="998.100871862036" staStart="0">
      <CoordGeom>
        <Line staStart="0" length="696.1210413572032">
          <Start>4700000 500000</Start>
          <End>4700000 500696.1210413572</End>
        </Line>
        <Spiral staStart="696.1210413572032" length="70" rot="ccw" radiusStart="INF" radiusEnd="150" spiType="clothoid">
          <Start>4700000 500696.1210413572</Start>
          <PI>4700000 500742.921491893</PI>
          <End>4700005.423308249 500765.7408896596</End>
        </Spiral>
        <Curve staStart="766.1210413572032" length="23.822756035884368" rot="ccw" radius="150" crvType="arc">
          <Start>4700005.423308249 500765.7408896596</Start>
          <Center>4700151.358467561 500731.05761881446</Center>
          <End>4700012.745137756 500788.3842688184</End>
        </Curve>
        <Spiral staStart="789.9437973930876" length="70" rot="ccw" radiusStart="150" radiusEnd="INF" spiType="clothoid">
          <Start>4700012.745137756 500788.3842688184</Start>
          <PI>4700021.709116245 500810.0587763399</PI>
          <End>4700049.110337951 500847.99892947153</End>
        </Spiral>
        <Line staStart="859.9437973930876" length="138.1570744689484">
          <Start>4700049.110337951 500847.99892947153</Start>
          <End>4700130 500960</End>
        </Line>
      </CoordGeom>
      <Profile name="Walled">
        <ProfSurf name="Ground">
          <PntList2D>0.000 100.000 9.981 100.000 19.962 100.000 29.943 100.000 39.924 100.000 49.905 100.000 59.886 100.000 69.867 99.995 79.848 99.975 89.829 99.926 99.810 99.803 109.791 99.509 119.772 98.889 129.753 97.713 139.734 95.712 149.715 92.697 159.696 88.710 169.677 84.147 179.658 79.772 189.639 76.554 199.620 75.310 209.601 76.377 219.582 79.467 229.563 83.789 239.544 88.372 249.525 92.425 259.506 95.521 269.487 97.596 279.468 98.825 289.449 99.477 299.430 99.790 309.411 99.925 319.392 99.988 329.373 100.032 339.354 100.108 349.335 100.296 359.316 100.749 369.297 101.714 379.278 103.551 389.259 106.678 399.240 111.414 409.221 117.726 419.202 125.009 429.183 132.062 439.164 137.339 449.145 139.510 459.126 137.975 469.107 133.157 479.088 126.297 489.069 118.943 499.050 112.395 509.031 107.363 519.012 103.975 528.993 101.947 538.974 100.864 548.955 100.345 558.936 100.127 568.917 100.044 578.899 100.012 588.880 100.000 598.861 100.000 608.842 100.000 618.823 100.000 628.804 100.000 638.785 100.000 648.766 100.282 658.747 101.312 668.728 102.809 678.709 104.306 688.690 105.803 698.671 107.301 708.652 108.525 718.633 109.009 728.614 109.027 738.595 109.061 748.576 109.114 758.557 109.193 768.538 109.300 778.519 109.439 788.500 109.610 798.481 109.811 808.462 110.038 818.443 110.287 828.424 110.553 838.405 110.831 848.386 111.118 858.367 111.409 868.348 111.702 878.329 111.994 888.310 112.286 898.291 112.578 908.272 112.870 918.253 113.162 928.234 113.455 938.215 113.747 948.196 114.039 958.177 114.331 968.158 114.623 978.139 114.916 988.120 115.208 998.101 115.500</PntList2D>
        </ProfSurf>
        <ProfAlign name="Walled">
          <PVI>0 101</PVI>
          <ParaCurve length="51.99985391903153">640 103.56</ParaCurve>
          <PVI>998.100871862036 114.303</PVI>
        </ProfAlign>
      </Profile>
      <Feature code="corridor_designer.structures">
        <Feature>
          <Property label="kind" value="bridge"/>
          <Property label="from_station" value="140"/>
          <Property label="to_station" value="260"/>
        </Feature>
        <Feature>
          <Property label="kind" value="tunnel"/>
          <Property label="from_station" value="405"/>
          <Property label="to_station" value="495"/>
        </Feature>
        <Feature>
          <Property label="kind" value="wall"/>
          <Property label="from_station" value="780"/>
          <Property label="to_station" value="840"/>
          <Property label="side" value="right"/>
        </Feature>
      </Feature>
    </Alignment>
    <Alignment name="Open" length="997.2033387056962" staStart="0">
      <CoordGeom>
        <Line staStart="0" length="680.0351487730526">
          <Start>4700000 500000</Start>
          <End>4700000 500680.03514877305</End>
        </Line>
        <Spiral staStart="680.0351487730526" length="70" rot="ccw" radiusStart="INF" radiusEnd="200" spiType="clothoid">
          <Start>4700000 500680.03514877305</Start>
          <PI>4700000 500726.77689669945</PI>
          <End>4700004.074409741 500749.82107750437</End>
        </Spiral>
        <Curve staStart="750.0351487730526" length="55.09700804784586" rot="ccw" radius="200" crvType="arc">
          <Start>4700004.074409741 500749.82107750437</Start>
          <Center>4700201.019717522 500714.9994499856</Center>
          <End>4700020.972513392 500802.0798971869</End>
        </Curve>
        <Spiral staStart="805.1321568208984" length="70" rot="ccw" radiusStart="200" radiusEnd="INF" spiType="clothoid">
          <Start>4700020.972513392 500802.0798971869</Start>
          <PI>4700031.1616242295 500823.1468643181</PI>
          <End>4700058.52847611 500861.0394284598</End>
        </Spiral>
        <Line staStart="875.1321568208984" length="122.07118188479774">
          <Start>4700058.52847611 500861.0394284598</Start>
          <End>4700130 500960</End>
        </Line>
      </CoordGeom>
      <Profile name="Open">
        <ProfSurf name="Ground">
          <PntList2D>0.000 100.000 9.992 100.000 19.984 100.000 29.976 100.000 39.968 100.000 49.960 100.000 59.952 100.000 69.944 99.995 79.936 99.975 89.928 99.926 99.920 99.801 109.912 99.504 119.904 98.878 129.896 97.691 139.888 95.673 149.880 92.638 159.872 88.632 169.864 84.059 179.856 79.693 189.848 76.505 199.840 75.310 209.832 76.431 219.824 79.565 229.816 83.909 239.808 88.490 249.800 92.523 259.792 95.593 269.784 97.642 279.776 98.851 289.769 99.490 299.761 99.796 309.753 99.928 319.745 99.989 329.737 100.034 339.729 100.112 349.721 100.307 359.713 100.776 369.705 101.770 379.697 103.655 389.689 106.850 399.681 111.667 409.673 118.047 419.665 125.357 429.657 132.365 439.649 137.519 449.641 139.510 459.633 137.787 469.625 132.825 479.617 125.899 489.609 118.558 499.601 112.079 509.593 107.138 519.585 103.833 529.577 101.868 539.569 100.824 549.561 100.328 559.553 100.120 569.545 100.042 579.537 100.011 589.529 100.000 599.521 100.000 609.513 100.000 619.505 100.000 629.497 100.000 639.489 100.000 649.481 100.336 659.473 101.421 669.465 102.920 679.457 104.419 689.449 105.918 699.441 107.420 709.433 108.597 719.425 109.036 729.417 109.072 739.409 109.124 749.401 109.198 759.393 109.296 769.385 109.418 779.377 109.564 789.369 109.734 799.361 109.927 809.353 110.142 819.345 110.379 829.337 110.633 839.329 110.901 849.321 111.179 859.313 111.465 869.306 111.756 879.298 112.048 889.290 112.341 899.282 112.633 909.274 112.926 919.266 113.218 929.258 113.511 939.250 113.803 949.242 114.096 959.234 114.388 969.226 114.681 979.218 114.973 989.210 115.266 997.203 115.500</PntList2D>
        </ProfSurf>
        <ProfAlign name="Open">
          <PVI>0 101</PVI>
          <ParaCurve length="51.999439192414854">640 103.56</ParaCurve>
          <PVI>997.2033387056962 114.276</PVI>
        </ProfAlign>
      </Profile>
      <Feature code="corridor_designer.structures">
        <Feature>
          <Property label="kind" value="bridge"/>
          <Property label="from_station" value="140"/>
          <Property label="to_station" value="260"/>
        </Feature>
        <Feature>
          <Property label="kind" value="tunnel"/>
          <Property label="from_station" value="405"/>
          <Property label="to_station" value="495"/>
        </Feature>
      </Feature>
    </Alignment>
  </Alignments>
</LandXML>
