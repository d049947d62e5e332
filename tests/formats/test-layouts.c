/* Tables as they come from the field: angles over several columns, charts, lists of pairs. */
#include "formats/reading.h"

#define SALTA "geo Salta:-65.41,-24.7875"
#define ABC "matrix A B C = 1 2 3"
#define ASH "matrix Ash Birch Cedar Dale = 12 30 21 19 25 14"
#define PLACED "matrix A:10,50 B:11,51 C:12,50 = 1 2 3"

static const ReadCase angles[] = {
    {"letters", "Town,LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\nSalta,24,47,15,S,65,24,36,W", SALTA},
    {"words",
     "name;lon_deg;lon_min;lon_sec;lon_dir;lat_deg;lat_min;lat_sec;lat_dir\n"
     "Salta;65;24;36,0;West;24;47;15;South",
     SALTA},
    {"signed", "name,LATD,LATM,LATS,LOND,LONM,LONS\nSalta,-24,47,15,-65,-24,-36", SALTA},
    {"alternating", "name,lat_d,lon_d,lat_m,lon_m,lat_s,lon_s\nSalta,-24,-65,47,24,15,36", SALTA},
    {"german",
     "Ort;Breite Grad;Breite Min;Breite Sek;Länge Grad;Länge Min;Länge Sek\nA;1;30;0;2;0;36",
     "geo A:2.01,1.5"},
    {"minus-zero", "name,lat,min,lon,min\nA,-0,30,0,-15", "geo A:-0.25,-0.5"},
    {"decimal-minutes", "name,NS,Lat,Lat min,EW,Lon,Lon min\nSalta,S,24,47.25,W,65,24.6", SALTA},
    {"merged-headings", "Town,Latitude,,,Longitude,,\n,deg,min,sec,deg,min,sec\nA,1,30,0,2,0,36",
     "geo A:2.01,1.5"},
    {"no-header", "Salta,24,47,15,S,65,24,36,W,1187", SALTA},
    {"no-header-spaces", "Salta 24 47 15 S 65 24 36 W", SALTA},
    {"bad-minutes", "LatD,LatM,LonD,LonM\n1,2,3,4\n1,75,3,4\n5,6,7,8", "!line 3"},
    {"minutes-of-work", "name,lat,lon,minutes\nA,50,10,30", "geo A:10,50"},
    {"hemisphere-columns", "name,lat,ns,lon,ew\nA,1.5,S,2.5,W", "geo A:-2.5,-1.5"},
    {"side-of-street", "name,lat,lon,side\nA,1.5,2.5,W", "geo A:2.5,1.5"},
    {"heading-west", "Town,Lat (°N),Long (°W)\nA,54,8\nB,52,-1", "geo A:-8,54 B:1,52"},
    {"heading-south", "Town,Latitude South,Longitude East\nA,34,151", "geo A:151,-34"},
    {"heading-and-sign", "Town,Lat N,Lon W\nA,54,-8", "geo A:-8,54"},
    {"heading-both-sides", "Town,Lat (N/S),Lon (E/W)\nA,54,8", "geo A:8,54"},
    {"heading-oeste", "Ciudad,Latitud (S),Longitud (O)\nA,5,80", "geo A:-80,-5"},
    {"o-french", "Ville;Latitude;Longitude\nA;48°24′N;4°30′O", "geo A:-4.5,48.4"},
    {"o-german", "Ort;Breite;Länge\nA;48°24′N;9°30′O", "geo A:9.5,48.4"},
    {"o-beside-e", "lat;lon\n48.4 N;4.5 O\n48 N;2 E", "geo :-4.5,48.4 :2,48"},
    {"o-unknown", "lat;lon\n48°N;4°O", "!write W or E"},
    {"o-for-zero", "Ciudad;Latitud;Longitud\nA;1.5;2.5\nB;1.5;2.5O", "!line 3"},
};

static const ReadCase headings[] = {
    {"region", "region_name,city,lat,lon\nP,A,1,2\nQ,B,3,4", "geo A:2,1 B:4,3"},
    {"repeating", "owner_name,city,lat,lon\nP,A,1,2\nP,B,3,4", "geo A:2,1 B:4,3"},
    {"stop-name", "city,stop_name,lat,lon\nP,A,1,2\nP,B,3,4", "geo A:2,1 B:4,3"},
    {"japanese", "都道府県名,店舗名,緯度,経度\n東京都,本店,35.5,139.5", "geo 本店:139.5,35.5"},
    {"korean", "번호,이름,위도,경도\n1,창고,37.5,127", "geo 창고:127,37.5"},
    {"chinese-plane", "编号,横坐标,纵坐标,需求量\n7,1,2,3", "plane 7:1,2"},
    {"n-e", "Pt,N (m),E (m),H\nA,1199620,2600410,5", "plane A:2600410,1199620"},
    {"e-n-degrees", "name,°N,°E\nA,50.45,30.52", "geo A:30.52,50.45"},
    {"second-position", "lat,lon,home_lat,home_lon\n1,2,3,4", "geo :2,1", "look like points too"},
    {"postcodes", "Kunde;PLZ;Pakete\nA;10115;4\nB;10245;9", "!no coordinates"},
    {"addresses", "Name,Street,City\nA,1 Road,P\nB,2 Road,Q", "!addresses are not looked up"},
    {"postcodes-bare", "A,1 Road,10115,4\nB,2 Road,10245,9", "!do not look like coordinates"},
    {"amounts", "name,demand,price\nA,1,2\nB,3,4", "!do not look like coordinates"},
    {"postal-codes", "SE\t111 20\tAlby\tS\tAB\t\t\t\t\t59.5\t18\t4", "geo Alby:18,59.5"},
    {"pair-first", "at,name\n\"(1, 2)\",A\n\"(3, 4)\",B", "plane A:1,2 B:3,4"},
    {"counts", "3 2\n1 7 8\n2 9 1\n3 4 4", "plane :7,8 :9,1 :4,4", "--salesmen 2"},
    {"counts-are-a-point", "3 2\n7 8\n9 1\n4 4", "plane :3,2 :7,8 :9,1 :4,4", NULL, "--header no"},
};

static const ReadCase work[] = {
    {"chosen", "x,y,t\n1,2,5\n3,4,\n5,6,1:30", "plane :1,2+5 :3,4+0 :5,6+90", NULL,
     "--work-column t"},
    {"offered", "x,y,Service time\n1,2,5", "plane :1,2", "--work-column"},
    {"declined", "x,y,work\n1,2,5", "plane :1,2", NULL, "--work-column none"},
    {"seconds", "x,y,work_s\n1,2,90", "plane :1,2+1.5", NULL, "--work-column 3"},
    {"negative", "x,y,t\n1,2,-5", "!line 2: The work", NULL, "--work-column t"},
    {"missing", "x,y\n1,2", "!no column “t”", NULL, "--work-column t"},
};

static const ReadCase charts[] = {
    {"names-on-diagonal", "Ash\n12,Birch\n30,19,Cedar\n21,25,14,Dale", ASH},
    {"names-on-diagonal-upper", "Ash,12,30,21\n,Birch,19,25\n,,Cedar,14\n,,,Dale", ASH},
    {"names-on-diagonal-spaces", "Miles\n\nAsh\n12 Birch\n30 19 Cedar\n21 25 14 Dale",
     ASH " miles"},
    {"staggered", "km,Ash,Birch,Cedar\nBirch,12\nCedar,30,19\nDale,21,25,14", ASH " km"},
    {"staggered-upper", ",Birch,Cedar,Dale\nAsh,12,30,21\nBirch,,19,25\nCedar,,,14", ASH},
    {"title-over-triangle", "Chart\nA,P,0\nB,Q,1,0\nC,R,2,3,0", ABC},
    {"number-and-name", "1,A,0\n2,B,1,0\n3,C,2,3,0", ABC},
    {"labels-with-header", "name,street,A,B,C\nA,P,0,1,2\nB,Q,1,0,3\nC,R,2,3,0", ABC, "left out"},
    {"no-road-words", ",A,B,C\nA,inf,1,null\nB,1,inf,3\nC,NA,3,inf", "matrix A B C = 1 4 3",
     "go round"},
    {"one-way-street", ",A,B,C\nA,0,1,∞\nB,1,0,3\nC,2,3,0", "matrix A B C = 1 4/2 3", "go round"},
    {"unreachable", ",A,B,C\nA,0,1,inf\nB,1,0,inf\nC,inf,inf,0", "!no way back: C"},
    {"zeros-missing", ",A,B,C\nA,0,1,0\nB,1,0,3\nC,0,3,0", "matrix A B C = 1 4 3", "go round",
     "--zeros missing"},
    {"clock", ",A,B,C\nA,0:00,0:01,0:02\nB,0:01,0:00,0:03\nC,0:02,0:03,0:00", ABC " minutes"},
    {"mixed-units", ",A,B,C\nA,0,1 km,200 m\nB,,0,3\nC,,,0", "!another unit"},
    {"no-times", "km,A,B,C\nA,0,1,2\nB,1,0,3\nC,2,3,0", "!no times", NULL, "--measure time"},
    {"beside", "name,lat,lon,C,A,B\nA,50,10,2,0,1\nB,51,11,3,1,0\nC,50,12,0,2,3", PLACED},
    {"beside-unnamed", "name,lat,lon,d1,d2,d3\nA,50,10,0,1,2\nB,51,11,1,0,3\nC,50,12,2,3,0",
     PLACED},
    {"beside-two", "name,work,A,B\nA,40,0,1\nB,1,100,0", "matrix A+40 B+1 = 1/100", NULL,
     "--work-column work"},
    {"beside-work", "task,work,A,B,C\nA,5,0,1,2\nB,6,1,0,3\nC,7,2,3,0",
     "matrix A+5 B+6 C+7 = 1 2 3", NULL, "--work-column work"},
};

#define PAIRS "from,to,km,minutes\nA,B,1,4\nA,C,2,5\nB,C,3,6"

static const ReadCase pairs[] = {
    {"distance", PAIRS, ABC " km"},
    {"time", PAIRS, "matrix A B C = 4 5 6 minutes", NULL, "--measure time"},
    {"numbered", "origin_id,destination_id,distance\n7,8,1\n8,7,9\n7,9,2\n9,7,2\n8,9,3\n9,8,3",
     "matrix 7 8 9 = 1/9 2 3"},
    {"other-headings", "miasto 1;miasto 2;wynik\nA;B;1\nA;C;2\nB;C;3", ABC},
    {"no-header", "A B 1\nA C 2\nB C 3", ABC},
    {"no-header-two-numbers", "A,B,1,4\nA,C,2,5\nB,C,3,6", ABC, "?two places"},
    {"spellings", "from,to,cost\nA,B,1\na.,C,2\nB,C,3", ABC, "the same place as “A”"},
    {"sparse", "from,to,cost\nA,B,1\nB,C,3", "matrix A B C = 1 4 3", "go round"},
    {"repeated", PAIRS "\nA,B,7,7", ABC " km", "line 5"},
    {"positions",
     "from,from_lat,from_lon,to,to_lat,to_lon,distance\nA,50,10,B,51,11,1\nA,50,10,C,50,12,2\n"
     "B,51,11,C,50,12,3",
     PLACED},
    {"opening-hours", "name,x,y,from,to,minutes\nA,1,2,8,12,5", "plane A:1,2"},
    {"city-and-region", "A,A,1,2\nB,A,3,4\nC,A,5,6", "plane A:1,2 B:3,4 C:5,6"},
};

static void test_points_csv_keeps_all(void)
{
    g_autoptr(FmcReading) first = try_read_text(
        "input", "km,lat,lon,t,x,B,C\nx,50,10,1,0,1,2\nB,51,11,2,7,0,3\nC,50,12,3,2,3,0",
        "--work-column t", NULL);
    g_autofree char *text = take_text(fmc_write_points_csv(first->points));
    g_autoptr(FmcReading) again = try_read_text("input", text, "--work-column work", NULL);
    g_autofree char *found = describe_points(again->points);
    g_assert_cmpstr(found, ==, "matrix x:10,50+1 B:11,51+2 C:12,50+3 = 1/7 2 3 km");
    g_assert_cmpint(again->choices, ==, FMC_CHOICE_DIRECTIONS | FMC_CHOICE_WORK);
}

static void test_matrix_file(void)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "field", "one-way.csv", NULL);
    g_autofree char *flags = g_strconcat("--matrix=", path, NULL);
    g_autoptr(FmcReading) named =
        try_read_text("input", "name,lat,lon\ntarn,1,2\nQuay,3,4\nShaw,5,6", flags, NULL);
    g_autofree char *found = describe_points(named->points);
    g_assert_cmpstr(found, ==, "matrix tarn:2,1 Quay:4,3 Shaw:6,5 = 6.2/6.5 10.3/9.5 14.9/14");
    assert_contains(named->warnings->pdata[0], "1 place of the table");
    g_autoptr(FmcReading) bare = try_read_text("input", "0,0\n0,1\n1,1\n1,0", flags, NULL);
    g_assert_cmpstr(bare->points->names[3], ==, "Tarn");
    g_autoptr(GError) error = NULL;
    g_assert_null(try_read_text("input", "name,x,y\nShaw,1,2\nMoor,3,4", flags, &error));
    assert_contains(error->message, "“Moor” is not in the table");
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_read_cases("/angles", angles, G_N_ELEMENTS(angles));
    add_read_cases("/headings", headings, G_N_ELEMENTS(headings));
    add_read_cases("/work", work, G_N_ELEMENTS(work));
    add_read_cases("/charts", charts, G_N_ELEMENTS(charts));
    add_read_cases("/pairs", pairs, G_N_ELEMENTS(pairs));
    g_test_add_func("/beside/points-csv-keeps-all", test_points_csv_keeps_all);
    g_test_add_func("/beside/matrix-file", test_matrix_file);
    return g_test_run();
}
