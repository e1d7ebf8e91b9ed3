--
-- PostgreSQL database dump
--

\restrict Zt4sWDxsMVleJcbrmh07WeDOabO7bP8zgZeCyP2VWJl2vjj9SdHzs3JbVYuYN9t

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: ephemeris; Type: SCHEMA; Schema: -; Owner: kessler
--

CREATE SCHEMA ephemeris;


ALTER SCHEMA ephemeris OWNER TO kessler;

--
-- Name: planner; Type: SCHEMA; Schema: -; Owner: kessler
--

CREATE SCHEMA planner;


ALTER SCHEMA planner OWNER TO kessler;

--
-- Name: validator; Type: SCHEMA; Schema: -; Owner: kessler
--

CREATE SCHEMA validator;


ALTER SCHEMA validator OWNER TO kessler;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: catalogue; Type: TABLE; Schema: ephemeris; Owner: kessler
--

CREATE TABLE ephemeris.catalogue (
    hash text NOT NULL,
    name text NOT NULL,
    size integer NOT NULL,
    created_at_ms bigint NOT NULL,
    account_json text NOT NULL,
    debris_json text NOT NULL,
    properties_json text
);


ALTER TABLE ephemeris.catalogue OWNER TO kessler;

--
-- Name: flyway_schema_history; Type: TABLE; Schema: ephemeris; Owner: kessler
--

CREATE TABLE ephemeris.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


ALTER TABLE ephemeris.flyway_schema_history OWNER TO kessler;

--
-- Name: idempotency_key; Type: TABLE; Schema: ephemeris; Owner: kessler
--

CREATE TABLE ephemeris.idempotency_key (
    scope text NOT NULL,
    client_key text NOT NULL,
    request_sha256 text NOT NULL,
    result text NOT NULL,
    created_at_ms bigint NOT NULL
);


ALTER TABLE ephemeris.idempotency_key OWNER TO kessler;

--
-- Name: flyway_schema_history; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


ALTER TABLE planner.flyway_schema_history OWNER TO kessler;

--
-- Name: idempotency_key; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.idempotency_key (
    scope text NOT NULL,
    client_key text NOT NULL,
    request_sha256 text NOT NULL,
    result text NOT NULL,
    created_at_ms bigint NOT NULL
);


ALTER TABLE planner.idempotency_key OWNER TO kessler;

--
-- Name: plan; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan (
    id text NOT NULL,
    number bigint NOT NULL,
    format_version integer NOT NULL,
    spec_json text NOT NULL,
    progress_json text NOT NULL,
    state text NOT NULL,
    created_ms bigint NOT NULL,
    started_ms bigint,
    stop_now integer DEFAULT 0 NOT NULL,
    ended_ms bigint,
    error text,
    attempt integer DEFAULT 0 NOT NULL,
    lease_until_ms bigint DEFAULT 0 NOT NULL,
    best_cost_meur double precision,
    best_launches integer,
    best_removed integer,
    memory_bytes bigint DEFAULT 0 NOT NULL
);


ALTER TABLE planner.plan OWNER TO kessler;

--
-- Name: plan_best; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan_best (
    plan_id text NOT NULL,
    campaign_json text NOT NULL,
    missions_json text NOT NULL
);


ALTER TABLE planner.plan_best OWNER TO kessler;

--
-- Name: plan_checkpoint; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan_checkpoint (
    plan_id text NOT NULL,
    checkpoint_json text NOT NULL
);


ALTER TABLE planner.plan_checkpoint OWNER TO kessler;

--
-- Name: plan_counter; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan_counter (
    last_number bigint NOT NULL
);


ALTER TABLE planner.plan_counter OWNER TO kessler;

--
-- Name: plan_history; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan_history (
    plan_id text NOT NULL,
    elapsed_seconds double precision NOT NULL,
    kind text NOT NULL,
    cost_meur double precision NOT NULL,
    launches integer NOT NULL,
    removed integer NOT NULL
);


ALTER TABLE planner.plan_history OWNER TO kessler;

--
-- Name: plan_input; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan_input (
    plan_id text NOT NULL,
    rules text NOT NULL,
    start_from_json text NOT NULL
);


ALTER TABLE planner.plan_input OWNER TO kessler;

--
-- Name: plan_stress; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan_stress (
    plan_id text NOT NULL,
    report_json text NOT NULL
);


ALTER TABLE planner.plan_stress OWNER TO kessler;

--
-- Name: plan_sweep; Type: TABLE; Schema: planner; Owner: kessler
--

CREATE TABLE planner.plan_sweep (
    plan_id text NOT NULL,
    sweep_id text NOT NULL,
    name_json text NOT NULL,
    rule_key text NOT NULL,
    rule_value text NOT NULL
);


ALTER TABLE planner.plan_sweep OWNER TO kessler;

--
-- Name: contest; Type: TABLE; Schema: validator; Owner: kessler
--

CREATE TABLE validator.contest (
    id text NOT NULL,
    name text NOT NULL,
    catalogue text NOT NULL,
    opens_at_ms bigint NOT NULL,
    closes_at_ms bigint NOT NULL,
    opening_base_cost_meur double precision NOT NULL,
    closing_base_cost_meur double precision NOT NULL,
    debris integer NOT NULL,
    empty_score_meur double precision NOT NULL,
    rules_yaml text NOT NULL
);


ALTER TABLE validator.contest OWNER TO kessler;

--
-- Name: flyway_schema_history; Type: TABLE; Schema: validator; Owner: kessler
--

CREATE TABLE validator.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


ALTER TABLE validator.flyway_schema_history OWNER TO kessler;

--
-- Name: idempotency_key; Type: TABLE; Schema: validator; Owner: kessler
--

CREATE TABLE validator.idempotency_key (
    scope text NOT NULL,
    client_key text NOT NULL,
    request_sha256 text NOT NULL,
    result text NOT NULL,
    created_at_ms bigint NOT NULL
);


ALTER TABLE validator.idempotency_key OWNER TO kessler;

--
-- Name: score_point; Type: TABLE; Schema: validator; Owner: kessler
--

CREATE TABLE validator.score_point (
    team_id text NOT NULL,
    number integer NOT NULL,
    at_ms bigint NOT NULL,
    score_meur double precision NOT NULL,
    missions integer NOT NULL,
    removed integer NOT NULL
);


ALTER TABLE validator.score_point OWNER TO kessler;

--
-- Name: submission; Type: TABLE; Schema: validator; Owner: kessler
--

CREATE TABLE validator.submission (
    id text NOT NULL,
    team_id text NOT NULL,
    number integer NOT NULL,
    file text NOT NULL,
    received_at_ms bigint NOT NULL,
    base_cost_meur double precision NOT NULL,
    replaces text NOT NULL,
    status text NOT NULL,
    verdict_json text,
    content text NOT NULL
);


ALTER TABLE validator.submission OWNER TO kessler;

--
-- Name: team; Type: TABLE; Schema: validator; Owner: kessler
--

CREATE TABLE validator.team (
    id text NOT NULL,
    contest_id text NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    token_sha256 text NOT NULL,
    submissions integer DEFAULT 0 NOT NULL,
    last_point integer DEFAULT 0 NOT NULL,
    best_point integer DEFAULT 0 NOT NULL
);


ALTER TABLE validator.team OWNER TO kessler;

--
-- Data for Name: catalogue; Type: TABLE DATA; Schema: ephemeris; Owner: kessler
--

INSERT INTO ephemeris.catalogue VALUES ('24e5b81c79dd11e797ecfb1e697194c6', 'stages', 6, 1798777756224, '{"formatVersion":1,"value":{"format":"element table","setAside":[],"notes":[]}}', '{"formatVersion":1,"value":[{"id":90001,"name":"STAGE A R/B","elements":{"epochMjd2000":10225.5,"semiMajorAxisM":7222742.015481438,"eccentricity":0.0012,"inclinationRad":1.2395328347663728,"nodeRad":0.6981317007977318,"pericentreArgumentRad":0.5235987755982989,"meanAnomalyRad":0.17453292519943295}},{"id":90002,"name":"STAGE B R/B","elements":{"epochMjd2000":10225.5,"semiMajorAxisM":7214248.23694011,"eccentricity":9.0E-4,"inclinationRad":1.2388347030655753,"nodeRad":0.7766715171374766,"pericentreArgumentRad":1.7453292519943295,"meanAnomalyRad":2.443460952792061}},{"id":90003,"name":"STAGE C R/B","elements":{"epochMjd2000":10225.5,"semiMajorAxisM":7232960.342268336,"eccentricity":0.0021,"inclinationRad":1.239183768915974,"nodeRad":0.6108652381980153,"pericentreArgumentRad":2.9670597283903604,"meanAnomalyRad":4.71238898038469}},{"id":90004,"name":"STAGE D R/B","elements":{"epochMjd2000":10225.5,"semiMajorAxisM":7202396.188417335,"eccentricity":0.0015,"inclinationRad":1.2374384396639797,"nodeRad":0.9075712110370514,"pericentreArgumentRad":4.188790204786391,"meanAnomalyRad":0.6981317007977318}},{"id":90005,"name":"STAGE E R/B","elements":{"epochMjd2000":10225.5,"semiMajorAxisM":7226148.015443441,"eccentricity":6.0E-4,"inclinationRad":1.240056433541971,"nodeRad":0.5410520681182421,"pericentreArgumentRad":5.410520681182422,"meanAnomalyRad":2.9670597283903604}},{"id":90006,"name":"STAGE F R/B","elements":{"epochMjd2000":10225.5,"semiMajorAxisM":7179715.462318189,"eccentricity":0.0011,"inclinationRad":1.7174039839624204,"nodeRad":3.6651914291880923,"pericentreArgumentRad":0.3490658503988659,"meanAnomalyRad":5.235987755982989}}]}', '{"formatVersion":1,"value":{"byId":{"90001":{"mass_kg":8200.0,"area_m2":33.0,"sgp4_axis_m":7218369.813531967,"decay_m_per_day":1.0548591211492158},"90003":{"mass_kg":8200.0,"area_m2":33.0,"sgp4_axis_m":7228598.357910316,"decay_m_per_day":1.0024450612742457},"90002":{"mass_kg":8200.0,"area_m2":33.0,"sgp4_axis_m":7209879.148829456,"decay_m_per_day":1.1020288650773238},"90005":{"mass_kg":4000.0,"area_m2":20.0,"sgp4_axis_m":7221771.721534022,"decay_m_per_day":1.0359982976742645},"90004":{"mass_kg":4000.0,"area_m2":20.0,"sgp4_axis_m":7198036.464045373,"decay_m_per_day":1.1737278889503686},"90006":{"mass_kg":2500.0,"area_m2":16.0,"sgp4_axis_m":7173691.841967595,"decay_m_per_day":1.3285328806114647}}}}');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: ephemeris; Owner: kessler
--

INSERT INTO ephemeris.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"ephemeris"', NULL, 'kessler', '2027-01-01 04:29:01.649685', 0, true);
INSERT INTO ephemeris.flyway_schema_history VALUES (1, '0.1', '', 'SQL', 'db/kit/V0.1.sql', -955332834, 'kessler', '2027-01-01 04:29:02.241843', 118, true);
INSERT INTO ephemeris.flyway_schema_history VALUES (2, '1', '', 'SQL', 'db/ephemeris/V1.sql', 1834487370, 'kessler', '2027-01-01 04:29:02.716089', 69, true);
INSERT INTO ephemeris.flyway_schema_history VALUES (3, '2', '', 'SQL', 'db/ephemeris/V2.sql', -594581845, 'kessler', '2027-01-01 04:29:03.024543', 38, true);


--
-- Data for Name: idempotency_key; Type: TABLE DATA; Schema: ephemeris; Owner: kessler
--



--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"planner"', NULL, 'kessler', '2027-01-01 04:29:05.893329', 0, true);
INSERT INTO planner.flyway_schema_history VALUES (1, '0.1', '', 'SQL', 'db/kit/V0.1.sql', -955332834, 'kessler', '2027-01-01 04:29:06.696634', 151, true);
INSERT INTO planner.flyway_schema_history VALUES (2, '1', '', 'SQL', 'db/planner/V1.sql', 186296292, 'kessler', '2027-01-01 04:29:07.287167', 149, true);
INSERT INTO planner.flyway_schema_history VALUES (3, '2', '', 'SQL', 'db/planner/V2.sql', 332277431, 'kessler', '2027-01-01 04:29:07.749048', 26, true);
INSERT INTO planner.flyway_schema_history VALUES (4, '3', '', 'SQL', 'db/planner/V3.sql', -1210147039, 'kessler', '2027-01-01 04:29:07.967344', 42, true);
INSERT INTO planner.flyway_schema_history VALUES (5, '4', '', 'SQL', 'db/planner/V4.sql', 1776687868, 'kessler', '2027-01-01 04:29:08.136131', 42, true);


--
-- Data for Name: idempotency_key; Type: TABLE DATA; Schema: planner; Owner: kessler
--



--
-- Data for Name: plan; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan VALUES ('8bcc84e628abe48e', 4, 1, '{"name":"unfinished","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"strategy":"anneal","parameters":{"iterations":500.0,"population":2.0},"seed":2,"timeLimitSeconds":null,"stepLimit":30}', '{"elapsedSeconds":8.648,"phase":"pilot","estimated":{"costMeur":115.48798456610817,"launches":1,"removed":4},"figures":{},"warning":null}', 'running', 1798777807555, 1798777807582, 0, NULL, NULL, 1, 0, 115.49008985268664, 1, 4, 21124736);
INSERT INTO planner.plan VALUES ('14617d0de691718c', 1, 1, '{"name":"finished","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"strategy":"anneal","parameters":{"iterations":500.0,"population":2.0},"seed":1,"timeLimitSeconds":null,"stepLimit":1}', '{"elapsedSeconds":26.698,"phase":"pilot","estimated":{"costMeur":115.48798456610817,"launches":1,"removed":4},"figures":{"iterations":4460.0,"steps":4.0},"warning":null}', 'finished', 1798777762750, 1798777762908, 0, 1798777789628, NULL, 1, 1798777789628, 115.49008985268664, 1, 4, 21124736);
INSERT INTO planner.plan VALUES ('67ab86ab64682760', 3, 1, '{"name":"kits: max_kits 1","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"strategy":"anneal","parameters":{"iterations":500.0,"population":2.0},"seed":1,"timeLimitSeconds":null,"stepLimit":1}', '{"elapsedSeconds":2.337,"phase":"pilot","estimated":{"costMeur":355.1780522934165,"launches":1,"removed":1},"figures":{"iterations":3970.0,"steps":4.0},"warning":null}', 'finished', 1798777789986, 1798777790021, 0, 1798777792379, NULL, 1, 1798777792379, 355.17839744882576, 1, 1, 21124736);
INSERT INTO planner.plan VALUES ('2c75ec1befb75bba', 2, 1, '{"name":"kits: max_kits 2","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"strategy":"anneal","parameters":{"iterations":500.0,"population":2.0},"seed":1,"timeLimitSeconds":null,"stepLimit":1}', '{"elapsedSeconds":7.017,"phase":"pilot","estimated":{"costMeur":295.4742680414179,"launches":1,"removed":2},"figures":{"iterations":4970.0,"steps":5.0},"warning":null}', 'finished', 1798777789984, 1798777790004, 0, 1798777797035, NULL, 1, 1798777797035, 295.47676317332395, 1, 2, 21124736);


--
-- Data for Name: plan_best; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan_best VALUES ('14617d0de691718c', '{"formatVersion":1,"model":"earth","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"costMeur":115.49008985268664,"baseCostMeur":55.0,"massCostMeur":0.4900898526866371,"leftCostMeur":60.0,"spentMeur":55.49008985268664,"launches":1,"removed":4,"removedKg":24400.0,"deltaVMps":586.5066821437028,"windowStartMjd2000":10379.0,"windowEndMjd2000":10836.0,"dryMassKg":1200.0,"assumptions":["Each object''s mean orbit is predicted under the Earth''s zonal gravity, the Sun, the Moon and drag. Its place along that orbit cannot be known years ahead, so the flown one stands for it.","The air''s density is that of NRLMSISE-00, at mean solar activity.","The servicer has a dry mass of 1200 kg, tanks for 1500 kg of propellant, and a specific impulse of 320 s.","Its engine is chemical, and each burn is an impulse with no gravity loss.","The launcher drops the servicer on a circular orbit at 500 km, with the inclination that suits the first object and the node that suits the first object. The climb is the servicer''s own.","A servicer in orbit, which costs nothing, is at object 90001 on 2028-06-10 with 600 kg of propellant and 2 kits.","A de-orbit kit of 150 kg is left on each object, which then counts as removed. A servicer carries at most 2 kits.","Approach and capture take 20 m/s at each object.","The servicer flies under J2. It holds its orbit against the drag on 10 m², which is charged, and coasts between objects with a mean perigee of at least 450 km.","The servicer ends with its own perigee at or under 300 km.","A margin of 10% on all Δv is carried as propellant.","All flight is between 2028-06-01 and 2029-09-01. A stay lasts at least 30 days, unless the object has its own, and one arrival follows another within 365 days.","A launch costs 55 MEUR (millions of euros), plus 0.000002 MEUR times the square of the kilograms of propellant and kits.","An object with no value of its own is worth 60 MEUR. Values only choose the objects: they are not money spent."],"warnings":[],"left":[{"id":90006,"name":"STAGE F R/B","valueMeur":60.0,"massKg":2500.0,"reason":"the rules allow no more launches, and the servicers in orbit have other work or cannot reach it"}],"missions":[{"file":"mission-01.json","fixed":false,"servicer":0,"startMjd2000":10577.388294451834,"endMjd2000":10714.22297526208,"startUtc":"2028-12-16T09:19:08.641Z","endUtc":"2029-05-02T05:21:05.063Z","launchMassKg":2100.0,"deltaVMps":204.97573974412308,"costMeur":0.0,"baseCostMeur":0.0,"massCostMeur":0.0,"kits":2,"removedKg":16400.0,"budgetMps":{"launch":0.0,"transfers":19.320620786187902,"tow":0.0,"proximity":40.0,"drag":0.00508864081409967,"disposal":145.65003031712106,"margin":20.497573974412308},"massesKg":{"dry":1200.0,"kits":300.0,"propellant":117.79154425102502,"reserve":482.208455748975},"visits":[{"id":90002,"name":"STAGE B R/B","massKg":8200.0,"arrivalMjd2000":10626.067624074172,"departureMjd2000":10656.09033450028,"arrivalUtc":"2029-02-03T01:37:22.720Z","departureUtc":"2029-03-05T02:10:04.901Z","arrivalMassKg":2094.1228921149172,"departureMassKg":1930.8190123082513,"nodeRad":4.867338139200976,"nodeRateRadPerDay":-0.03684581191203182,"semiMajorAxisM":7209782.262212125,"eccentricity":8.997568745250205E-4,"inclinationRad":1.23883141699868},{"id":90003,"name":"STAGE C R/B","massKg":8200.0,"arrivalMjd2000":10684.218858947264,"departureMjd2000":10714.218859047265,"arrivalUtc":"2029-04-02T05:15:09.413Z","departureUtc":"2029-05-02T05:15:09.422Z","arrivalMassKg":1924.3504110196932,"departureMassKg":1762.1250890624617,"nodeRad":2.7283509371687344,"nodeRateRadPerDay":-0.03647645327017536,"semiMajorAxisM":7228498.912351776,"eccentricity":0.0020994452496785774,"inclinationRad":1.2391576000121132}],"legs":[{"fromId":90002,"toId":90003,"departureMjd2000":10656.09033450028,"arrivalMjd2000":10684.218858947264,"deltaVMps":10.52892946123558,"lowestAltitudeKm":827.3660595094813,"burns":[{"epochMjd2000":10656.09033450028,"utc":"2029-03-05T02:10:04.901Z","deltaVMps":4.6780888315940835E-5,"radialMps":2.622915647545158E-5,"alongTrackMps":3.868887864078749E-5,"crossTrackMps":-1.9114213908041167E-6,"massBeforeKg":1930.8190123082513,"massAfterKg":1930.8189835250316},{"epochMjd2000":10659.687913370108,"utc":"2029-03-08T16:30:35.715Z","deltaVMps":4.758391338488329,"radialMps":-0.07532006004635539,"alongTrackMps":4.649099534254566,"crossTrackMps":1.01118175386493,"massBeforeKg":1930.818826073911,"massAfterKg":1927.893314604989},{"epochMjd2000":10684.16795089175,"utc":"2029-04-02T04:01:50.957Z","deltaVMps":1.3919531093314943,"radialMps":0.12691798246178546,"alongTrackMps":1.211461683153818,"crossTrackMps":0.673636307331755,"massBeforeKg":1927.8922265754356,"massAfterKg":1927.0372772201058},{"epochMjd2000":10684.213710413127,"utc":"2029-04-02T05:07:44.580Z","deltaVMps":4.366549329692489,"radialMps":-0.40266866312379224,"alongTrackMps":3.768190058726013,"crossTrackMps":-2.169182951642042,"massBeforeKg":1927.0372751384675,"massAfterKg":1924.3577630680418},{"epochMjd2000":10684.218858947264,"utc":"2029-04-02T05:15:09.413Z","deltaVMps":0.011988902834950127,"radialMps":-7.852410984650238E-4,"alongTrackMps":0.011184160094742896,"crossTrackMps":-0.004246380880033867,"massBeforeKg":1924.3577628212029,"massAfterKg":1924.3504110196932}]}],"phases":[{"phase":"transfer","objectId":90002,"startMjd2000":10577.388294451834,"endMjd2000":10626.067624074172,"deltaVMps":8.791691324952325,"makeUpMps":0.003057593492574425,"propellantKg":5.877107885082751,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":825.1314064834304,"endPerigeeKm":827.2983799660132,"endApogeeKm":840.2762941395138,"burns":[{"epochMjd2000":10577.388294451834,"utc":"2028-12-16T09:19:08.641Z","deltaVMps":1.5936551757868E-5,"radialMps":-1.2111770246385026E-5,"alongTrackMps":8.43480102293328E-6,"crossTrackMps":6.011059401928394E-6,"massBeforeKg":2100.0,"massAfterKg":2099.999989335439},{"epochMjd2000":10577.411868990437,"utc":"2028-12-16T09:53:05.481Z","deltaVMps":0.5729531836391808,"radialMps":-9.042501847978446E-4,"alongTrackMps":-0.4804931958663742,"crossTrackMps":-0.31209104713207386,"massBeforeKg":2099.9999882761763,"massAfterKg":2099.616609444426},{"epochMjd2000":10577.447272222718,"utc":"2028-12-16T10:44:04.320Z","deltaVMps":6.058321606524946,"radialMps":0.005734570011145411,"alongTrackMps":-5.123912795652622,"crossTrackMps":3.232451927769556,"massBeforeKg":2099.6166078921233,"massAfterKg":2095.5670974528343},{"epochMjd2000":10626.028625325245,"utc":"2029-02-03T00:41:13.228Z","deltaVMps":0.8814786891956802,"radialMps":6.649765504182819E-6,"alongTrackMps":0.5329441931795906,"crossTrackMps":-0.7021219028189266,"massBeforeKg":2095.565059813908,"massAfterKg":2094.9765125863933},{"epochMjd2000":10626.063951576958,"utc":"2029-02-03T01:32:05.416Z","deltaVMps":1.2788549100298772,"radialMps":-0.0011020096924283704,"alongTrackMps":0.7649030002693633,"crossTrackMps":1.0248863676823345,"massBeforeKg":2094.9765111943284,"massAfterKg":2094.122936973686},{"epochMjd2000":10626.067624074172,"utc":"2029-02-03T01:37:22.720Z","deltaVMps":6.699901088290384E-5,"radialMps":6.55942270573664E-5,"alongTrackMps":5.884776361195299E-6,"crossTrackMps":1.2313985675354963E-5,"massBeforeKg":2094.1229368244267,"massAfterKg":2094.1228921149172}]},{"phase":"stay","objectId":90002,"startMjd2000":10626.067624074172,"endMjd2000":10656.09033450028,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":13.303879806665918,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":827.2983799660132,"endPerigeeKm":827.3709774080543,"endApogeeKm":840.3488511410904,"burns":[]},{"phase":"transfer","objectId":90003,"startMjd2000":10656.09033450028,"endMjd2000":10684.218858947264,"deltaVMps":10.52892946123558,"makeUpMps":0.00203073553324408,"propellantKg":6.468601288558148,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":827.3660595094813,"endPerigeeKm":837.4386535667144,"endApogeeKm":867.7997875015661,"burns":[{"epochMjd2000":10656.09033450028,"utc":"2029-03-05T02:10:04.901Z","deltaVMps":4.6780888315940835E-5,"radialMps":2.622915647545158E-5,"alongTrackMps":3.868887864078749E-5,"crossTrackMps":-1.9114213908041167E-6,"massBeforeKg":1930.8190123082513,"massAfterKg":1930.8189835250316},{"epochMjd2000":10659.687913370108,"utc":"2029-03-08T16:30:35.715Z","deltaVMps":4.758391338488329,"radialMps":-0.07532006004635539,"alongTrackMps":4.649099534254566,"crossTrackMps":1.01118175386493,"massBeforeKg":1930.818826073911,"massAfterKg":1927.893314604989},{"epochMjd2000":10684.16795089175,"utc":"2029-04-02T04:01:50.957Z","deltaVMps":1.3919531093314943,"radialMps":0.12691798246178546,"alongTrackMps":1.211461683153818,"crossTrackMps":0.673636307331755,"massBeforeKg":1927.8922265754356,"massAfterKg":1927.0372772201058},{"epochMjd2000":10684.213710413127,"utc":"2029-04-02T05:07:44.580Z","deltaVMps":4.366549329692489,"radialMps":-0.40266866312379224,"alongTrackMps":3.768190058726013,"crossTrackMps":-2.169182951642042,"massBeforeKg":1927.0372751384675,"massAfterKg":1924.3577630680418},{"epochMjd2000":10684.218858947264,"utc":"2029-04-02T05:15:09.413Z","deltaVMps":0.011988902834950127,"radialMps":-7.852410984650238E-4,"alongTrackMps":0.011184160094742896,"crossTrackMps":-0.004246380880033867,"massBeforeKg":1924.3577628212029,"massAfterKg":1924.3504110196932}]},{"phase":"stay","objectId":90003,"startMjd2000":10684.218858947264,"endMjd2000":10714.218859047265,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":12.225321957231472,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":837.3580022059158,"endPerigeeKm":837.3580022059158,"endApogeeKm":867.7182899795743,"burns":[]},{"phase":"disposal","objectId":90003,"startMjd2000":10714.218859047265,"endMjd2000":10714.22297526208,"deltaVMps":145.65003031712106,"makeUpMps":3.1178828116385744E-7,"propellantKg":79.91663331348673,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":837.3328771692403,"endPerigeeKm":297.51251129712443,"endApogeeKm":867.5076991786855,"burns":[{"epochMjd2000":10714.22297526208,"utc":"2029-05-02T05:21:05.063Z","deltaVMps":145.65003031712106,"radialMps":-0.04557566439730791,"alongTrackMps":-145.65002318653129,"crossTrackMps":-1.243374965609643E-15,"massBeforeKg":1762.125088887386,"massAfterKg":1682.208455748975}]}],"altitudes":{"epochMjd2000":[10577.388294451834,10577.388294451834,10577.411868990437,10577.411868990437,10577.447272222718,10577.447272222718,10601.737948773982,10626.028625325245,10626.028625325245,10626.063951576958,10626.063951576958,10626.067624074172,10626.067624074172,10656.09033450028,10656.09033450028,10659.687913370108,10659.687913370108,10684.16795089175,10684.16795089175,10684.213710413127,10684.213710413127,10684.218858947264,10684.218858947264,10714.218859047265,10714.22297526208,10714.22297526208],"perigeeKm":[833.49,833.49,833.48,831.82,831.82,825.14,825.13,825.14,826.94,826.95,827.3,827.3,827.3,827.37,827.37,827.37,834.14,834.15,837.09,837.08,837.42,837.44,837.44,837.36,837.33,297.51],"apogeeKm":[850.82,850.82,850.83,850.62,850.62,837.39,837.4,837.39,837.66,837.65,840.28,840.28,840.28,840.35,840.35,840.35,851.65,851.63,853.4,853.41,867.77,867.76,867.8,867.72,867.74,867.51]}},{"file":"mission-02.json","fixed":false,"startMjd2000":10578.941671166665,"endMjd2000":10804.4643846433,"startUtc":"2028-12-17T22:36:00.389Z","endUtc":"2029-07-31T11:08:42.833Z","launchMassKg":1695.0201272103177,"deltaVMps":381.5309423995798,"costMeur":55.49008985268664,"baseCostMeur":55.0,"massCostMeur":0.4900898526866371,"kits":2,"removedKg":8000.0,"budgetMps":{"launch":172.00392861924405,"transfers":22.738790974797997,"tow":0.0,"proximity":40.0,"drag":0.017177179786157855,"disposal":146.7710456257516,"margin":38.15309423995798},"massesKg":{"dry":1200.0,"kits":300.0,"propellant":178.39919269742654,"reserve":16.620934512891154},"visits":[{"id":90004,"name":"STAGE D R/B","massKg":4000.0,"arrivalMjd2000":10579.4000045,"departureMjd2000":10609.431103129058,"arrivalUtc":"2028-12-18T09:36:00.389Z","departureUtc":"2029-01-17T10:20:47.310Z","arrivalMassKg":1604.614390693574,"departureMassKg":1444.4203390119776,"nodeRad":0.3059537677780124,"nodeRateRadPerDay":-0.03721048912029823,"semiMajorAxisM":7197920.603493064,"eccentricity":0.0014995006188589434,"inclinationRad":1.2374477177949306},{"id":90005,"name":"STAGE E R/B","massKg":4000.0,"arrivalMjd2000":10774.396596392566,"departureMjd2000":10804.396596492566,"arrivalUtc":"2029-07-01T09:31:05.928Z","departureUtc":"2029-07-31T09:31:05.937Z","arrivalMassKg":1433.9842955738736,"departureMassKg":1274.8742501296476,"nodeRad":5.637022356293805,"nodeRateRadPerDay":-0.03650564598038934,"semiMajorAxisM":7221620.101921699,"eccentricity":5.997567123125273E-4,"inclinationRad":1.2400674144327724}],"legs":[{"fromId":90004,"toId":90005,"departureMjd2000":10609.431103129058,"arrivalMjd2000":10774.396596392566,"deltaVMps":22.738790974797997,"lowestAltitudeKm":811.0885658056839,"burns":[{"epochMjd2000":10609.431103129058,"utc":"2029-01-17T10:20:47.310Z","deltaVMps":1.1010606076096052E-5,"radialMps":5.43471658217756E-6,"alongTrackMps":7.66846982860229E-6,"crossTrackMps":5.735143618270067E-6,"massBeforeKg":1444.4203390119776,"massAfterKg":1444.420333944006},{"epochMjd2000":10609.434046459557,"utc":"2029-01-17T10:25:01.614Z","deltaVMps":1.7801927857346445,"radialMps":0.003095845569565685,"alongTrackMps":0.8453185076158595,"crossTrackMps":-1.5666886706694405,"massBeforeKg":1444.420333828544,"massAfterKg":1443.6011774841227},{"epochMjd2000":10733.245205400492,"utc":"2029-05-21T05:53:05.747Z","deltaVMps":8.664371525534238,"radialMps":0.019486199087610394,"alongTrackMps":4.649885121051503,"crossTrackMps":7.3109180395869195,"massBeforeKg":1443.5951939858705,"massAfterKg":1439.6149248912732},{"epochMjd2000":10774.357550315679,"utc":"2029-07-01T08:34:52.347Z","deltaVMps":7.196572566788651,"radialMps":-0.02168686518529688,"alongTrackMps":3.9367477879688084,"crossTrackMps":-6.02430105845119,"massBeforeKg":1439.613223210725,"massAfterKg":1436.3155850495289},{"epochMjd2000":10774.392904529555,"utc":"2029-07-01T09:25:46.951Z","deltaVMps":5.097620293941941,"radialMps":0.011759728057781402,"alongTrackMps":2.741006973904411,"crossTrackMps":4.297961742385815,"massBeforeKg":1436.3155838251826,"massAfterKg":1433.984306109421},{"epochMjd2000":10774.396596392566,"utc":"2029-07-01T09:31:05.928Z","deltaVMps":2.2792192447509126E-5,"radialMps":1.600466851213833E-5,"alongTrackMps":-1.6224478038282839E-6,"crossTrackMps":1.6146277760050848E-5,"massBeforeKg":1433.9843059888874,"massAfterKg":1433.9842955738739}]}],"phases":[{"phase":"launch","objectId":90004,"startMjd2000":10578.941671166665,"endMjd2000":10579.4000045,"deltaVMps":172.00392861924405,"makeUpMps":4.5245276733931226E-4,"propellantKg":90.40573651674367,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":499.96856494326516,"endPerigeeKm":810.9954137309101,"endApogeeKm":832.5880195199921,"burns":[{"epochMjd2000":10578.941671166665,"utc":"2028-12-17T22:36:00.389Z","deltaVMps":4.0532886492052853E-4,"radialMps":1.0539026260003883E-4,"alongTrackMps":3.8146061465475626E-4,"crossTrackMps":8.759098557542621E-5,"massBeforeKg":1695.0201272103177,"massAfterKg":1695.0199082770748},{"epochMjd2000":10578.96771228682,"utc":"2028-12-17T23:13:30.342Z","deltaVMps":81.14548163687049,"radialMps":-0.15050459850162973,"alongTrackMps":81.145305775683,"crossTrackMps":-0.076739927188212,"massBeforeKg":1695.019862121591,"massAfterKg":1651.7519835725557},{"epochMjd2000":10579.341500480721,"utc":"2028-12-18T08:11:45.642Z","deltaVMps":65.94271900627433,"radialMps":0.15491942181546023,"alongTrackMps":65.94252074646316,"crossTrackMps":-0.046341293416289106,"massBeforeKg":1651.7517936813958,"massAfterKg":1617.4050180232769},{"epochMjd2000":10579.345160004093,"utc":"2028-12-18T08:17:01.824Z","deltaVMps":16.518799477035014,"radialMps":0.06472158130483963,"alongTrackMps":16.518554588559713,"crossTrackMps":0.062462662276084435,"massBeforeKg":1617.405017818003,"massAfterKg":1608.9135244836411},{"epochMjd2000":10579.4000045,"utc":"2028-12-18T09:36:00.389Z","deltaVMps":8.396523170199307,"radialMps":-0.04269033291962192,"alongTrackMps":8.396414592240454,"crossTrackMps":9.372196062551746E-4,"massBeforeKg":1608.9135214930961,"massAfterKg":1604.614390693574}]},{"phase":"stay","objectId":90004,"startMjd2000":10579.4000045,"endMjd2000":10609.431103129058,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":10.19405168159642,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":810.9954137309101,"endPerigeeKm":811.0912299828008,"endApogeeKm":832.6835968361208,"burns":[]},{"phase":"transfer","objectId":90005,"startMjd2000":10609.431103129058,"endMjd2000":10774.396596392566,"deltaVMps":22.738790974797997,"makeUpMps":0.016719651073785216,"propellantKg":10.43604343810398,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":811.0885658056839,"endPerigeeKm":841.184274844789,"endApogeeKm":849.8491135168421,"burns":[{"epochMjd2000":10609.431103129058,"utc":"2029-01-17T10:20:47.310Z","deltaVMps":1.1010606076096052E-5,"radialMps":5.43471658217756E-6,"alongTrackMps":7.66846982860229E-6,"crossTrackMps":5.735143618270067E-6,"massBeforeKg":1444.4203390119776,"massAfterKg":1444.420333944006},{"epochMjd2000":10609.434046459557,"utc":"2029-01-17T10:25:01.614Z","deltaVMps":1.7801927857346445,"radialMps":0.003095845569565685,"alongTrackMps":0.8453185076158595,"crossTrackMps":-1.5666886706694405,"massBeforeKg":1444.420333828544,"massAfterKg":1443.6011774841227},{"epochMjd2000":10733.245205400492,"utc":"2029-05-21T05:53:05.747Z","deltaVMps":8.664371525534238,"radialMps":0.019486199087610394,"alongTrackMps":4.649885121051503,"crossTrackMps":7.3109180395869195,"massBeforeKg":1443.5951939858705,"massAfterKg":1439.6149248912732},{"epochMjd2000":10774.357550315679,"utc":"2029-07-01T08:34:52.347Z","deltaVMps":7.196572566788651,"radialMps":-0.02168686518529688,"alongTrackMps":3.9367477879688084,"crossTrackMps":-6.02430105845119,"massBeforeKg":1439.613223210725,"massAfterKg":1436.3155850495289},{"epochMjd2000":10774.392904529555,"utc":"2029-07-01T09:25:46.951Z","deltaVMps":5.097620293941941,"radialMps":0.011759728057781402,"alongTrackMps":2.741006973904411,"crossTrackMps":4.297961742385815,"massBeforeKg":1436.3155838251826,"massAfterKg":1433.984306109421},{"epochMjd2000":10774.396596392566,"utc":"2029-07-01T09:31:05.928Z","deltaVMps":2.2792192447509126E-5,"radialMps":1.600466851213833E-5,"alongTrackMps":-1.6224478038282839E-6,"crossTrackMps":1.6146277760050848E-5,"massBeforeKg":1433.9843059888874,"massAfterKg":1433.9842955738739}]},{"phase":"stay","objectId":90005,"startMjd2000":10774.396596392566,"endMjd2000":10804.396596492566,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":9.110045444225989,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":841.184274844789,"endPerigeeKm":841.3337805771092,"endApogeeKm":849.9987021233821,"burns":[]},{"phase":"disposal","objectId":90005,"startMjd2000":10804.396596492566,"endMjd2000":10804.4643846433,"deltaVMps":146.7710456257516,"makeUpMps":5.07594503332679E-6,"propellantKg":58.25331561675648,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":841.3337805771092,"endPerigeeKm":297.6153561549326,"endApogeeKm":849.6948748527011,"burns":[{"epochMjd2000":10804.4643846433,"utc":"2029-07-31T11:08:42.833Z","deltaVMps":146.7710456257516,"radialMps":-0.0502435564368422,"alongTrackMps":-146.77103702591154,"crossTrackMps":2.353409862448967E-15,"massBeforeKg":1274.8742480675292,"massAfterKg":1216.6209345128912}]}],"altitudes":{"epochMjd2000":[10578.941671166665,10578.941671166665,10578.96771228682,10578.96771228682,10579.341500480721,10579.341500480721,10579.345160004093,10579.345160004093,10579.4000045,10579.4000045,10609.431103129058,10609.431103129058,10609.434046459557,10609.434046459557,10634.196278247744,10658.95851003593,10683.720741824118,10708.482973612305,10733.245205400492,10733.245205400492,10753.801377858086,10774.357550315679,10774.357550315679,10774.392904529555,10774.392904529555,10774.396596392566,10774.396596392566,10804.396596492566,10804.4643846433,10804.4643846433],"perigeeKm":[499.97,499.97,499.98,500.41,500.44,746.22,746.24,791.32,791.31,811.0,811.09,811.09,811.09,814.24,814.25,814.25,814.25,814.25,814.24,830.41,830.44,830.41,830.6,830.6,841.18,841.18,841.18,841.33,841.34,297.62],"apogeeKm":[500.02,500.02,500.01,800.93,800.9,801.47,801.45,819.81,819.81,832.59,832.68,832.68,832.69,832.8,832.8,832.79,832.79,832.79,832.8,834.66,834.63,834.66,849.78,849.79,849.85,849.85,849.85,850.0,850.0,849.69]}}]}', '[{"file":"mission-01.json","text":"{\"format\":\"kessler-mission\",\"version\":1,\"servicer\":0,\"kits\":2,\"ispS\":320.0,\"thrustN\":0.0,\"segments\":[\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.388294451834,\"positionM\":[-3243753.378443658,-3333164.8501240867,-5515570.434860695],\"velocityMps\":[6110.225445963059,900.7077706770124,-4138.126208797548],\"massKg\":2100.0,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[1.4480489232715648E-5,1.3364255815333334E-6,6.51943863974768E-6]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.388294451834,\"positionM\":[-3243753.378443658,-3333164.8501240867,-5515570.434860695],\"velocityMps\":[6110.225460443548,900.707772013438,-4138.126202278109],\"massKg\":2099.999989335439,\"towedKg\":0.0,\"makeUpMps\":1.5829054911539961E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.411868990437,\"positionM\":[6775229.241179871,2423955.122423579,-715977.5672328253],\"velocityMps\":[-156.6079727434889,2518.7493363558715,6980.660871512937],\"massKg\":2099.9999882761763,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.0991889445149823,0.11112967110536731,-0.55325138963069]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.411868990437,\"positionM\":[6775229.241179871,2423955.122423579,-715977.5672328253],\"velocityMps\":[-156.70716168800388,2518.860466026977,6980.107620123306],\"massKg\":2099.616609444426,\"towedKg\":0.0,\"makeUpMps\":2.3201019454563146E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.447272222718,\"positionM\":[-6764076.464296317,-2413324.555744537,705721.2344958364],\"velocityMps\":[173.6771069644625,-2517.205279100188,-6996.742726772912],\"massKg\":2099.6166078921233,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[1.0022514837571328,-1.1094420442396442,5.870936126536124]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.447272222718,\"positionM\":[-6764076.464296317,-2413324.555744537,705721.2344958364],\"velocityMps\":[174.67935844821963,-2518.3147211444275,-6990.871790646375],\"massKg\":2095.5670974528343,\"towedKg\":0.0,\"makeUpMps\":0.0015996655487929212},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10601.737948773982,\"positionM\":[-1746020.1230963594,-1694304.990730007,-6782059.900440611],\"velocityMps\":[6315.582494138686,-3868.8605541065863,-660.483451217653],\"massKg\":2095.566029234573,\"towedKg\":0.0,\"makeUpMps\":0.0014517160484437616},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.028625325245,\"positionM\":[921257.7349023474,-7135797.677327336,-583911.7581671387],\"velocityMps\":[2479.400834201207,-257.11740023567666,6999.650933920109],\"massKg\":2095.565059813908,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[0.8336024829716542,0.08522749961694828,0.2735833569475138]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.028625325245,\"positionM\":[921257.7349023474,-7135797.677327336,-583911.7581671387],\"velocityMps\":[2480.234436684179,-257.0321727360597,6999.924517277057],\"massKg\":2094.9765125863937,\"towedKg\":0.0,\"makeUpMps\":2.08521623507917E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.063951576958,\"positionM\":[-914151.4443527113,7129840.3256484065,574473.4150600268],\"velocityMps\":[-2480.28061152079,243.22716881541248,-7008.668565441547],\"massKg\":2094.9765111943284,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.2123894096320982,-0.12536918565046437,-0.38712319435652137]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.063951576958,\"positionM\":[-914151.4443527113,7129840.3256484065,574473.4150600268],\"velocityMps\":[-2481.493000930422,243.101799629762,-7009.055688635904],\"massKg\":2094.122936973686,\"towedKg\":0.0,\"makeUpMps\":2.2367166605311542E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.067624074172,\"positionM\":[-1638999.1032271604,6826948.380815081,-1640498.493144727],\"velocityMps\":[-2046.412557149478,-2135.244677187227,-6826.921128131171],\"massKg\":2094.1229368244267,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-2.803317397592764E-5,5.862458056071773E-5,-1.631463055673521E-5]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90002,\"mjd2000\":10626.067624074172,\"positionM\":[-1638999.1032271604,6826948.380815081,-1640498.493144727],\"velocityMps\":[-2046.412585182652,-2135.2446185626463,-6826.9211444458015],\"massKg\":2094.1228921149172,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10656.09033450028,\"positionM\":[-3128504.19495256,515696.0675351806,-6483804.015928321],\"velocityMps\":[-5310.760324148328,-4709.314733202041,2179.823323955165],\"massKg\":1930.8190123082513,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-3.797547726592996E-5,-2.413784652224756E-5,-1.279370952154958E-5]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10656.09033450028,\"positionM\":[-3128504.19495256,515696.0675351806,-6483804.015928321],\"velocityMps\":[-5310.760362123806,-4709.314757339887,2179.8233111614554],\"massKg\":1930.8189835250316,\"towedKg\":0.0,\"makeUpMps\":2.559026997291785E-4},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10659.687913370108,\"positionM\":[-1437495.2933219902,1897532.0104738018,-6812380.61880244],\"velocityMps\":[-6494.756981827917,-3581.1177669290587,366.14229183388653],\"massKg\":1930.818826073911,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-4.497717516449424,-1.4181159866122026,0.633855126144513]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10659.687913370108,\"positionM\":[-1437495.2933219902,1897532.0104738018,-6812380.61880244],\"velocityMps\":[-6499.254699344367,-3582.5358829156708,366.77614696003104],\"massKg\":1927.893314604989,\"towedKg\":0.0,\"makeUpMps\":0.0017710404118802116},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.16795089175,\"positionM\":[-3388992.8264531554,3489632.9412397724,-5345515.961339997],\"velocityMps\":[-5929.393805038656,946.8847536412788,4362.596492725316],\"massKg\":1927.8922265754356,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.7717660291530253,0.7986685210087805,0.8390704668695197]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.16795089175,\"positionM\":[-3388992.8264531554,3489632.9412397724,-5345515.961339997],\"velocityMps\":[-5930.165571067809,947.6834221622877,4363.435563192185],\"massKg\":1927.0372772201058,\"towedKg\":0.0,\"makeUpMps\":3.3898915492176427E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.213710413127,\"positionM\":[6630696.773671513,-2855407.8952883324,-134539.36082534093],\"velocityMps\":[833.78469668612,2277.5303884236446,-7028.80188164706],\"massKg\":1927.0372751384675,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.7686162085183257,-0.5658278796322467,-4.260964794887623]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.213710413127,\"positionM\":[6630696.773671513,-2855407.8952883324,-134539.36082534093],\"velocityMps\":[833.0160804776017,2276.9645605440123,-7033.062846441948],\"massKg\":1924.3577630680418,\"towedKg\":0.0,\"makeUpMps\":4.0253008547265114E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.218858947264,\"positionM\":[6305038.534003684,-1583284.7386415163,-3140679.6254363884],\"velocityMps\":[-2271.0937444632095,3342.1287134804275,-6245.203377565901],\"massKg\":1924.3577628212029,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.005712920869427762,0.0015199386029962625,-0.010430058147903765]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90003,\"mjd2000\":10684.218858947264,\"positionM\":[6305038.534003684,-1583284.7386415163,-3140679.6254363884],\"velocityMps\":[-2271.099457384079,3342.1302334190304,-6245.213807624049],\"massKg\":1924.3504110196932,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"coast\",\"phase\":\"disposal\",\"object\":90003,\"mjd2000\":10714.218859047265,\"positionM\":[1473302.6400484322,4870727.182229726,-5161025.842890845],\"velocityMps\":[-1932.7225395283158,5472.602940638271,4601.371300362141],\"massKg\":1762.1250890624617,\"towedKg\":0.0,\"makeUpMps\":3.1178828116385744E-7},\n{\"kind\":\"burn\",\"phase\":\"disposal\",\"object\":90003,\"mjd2000\":10714.22297526208,\"positionM\":[704675.3517003763,6455965.525520958,-3222252.8467870597],\"velocityMps\":[-2342.1100667824235,3343.3590596860363,6181.19694635655],\"massKg\":1762.125088887386,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[46.05189763583178,-65.73902369499332,-121.53820312620333]},\n{\"kind\":\"end\",\"phase\":\"disposal\",\"object\":90003,\"mjd2000\":10714.22297526208,\"positionM\":[704675.3517003763,6455965.525520958,-3222252.8467870597],\"velocityMps\":[-2296.058169146592,3277.620035991043,6059.658743230347],\"massKg\":1682.208455748975,\"towedKg\":0.0,\"makeUpMps\":0.0}\n]}\n"},{"file":"mission-02.json","text":"{\"format\":\"kessler-mission\",\"version\":1,\"kits\":2,\"ispS\":320.0,\"thrustN\":0.0,\"segments\":[\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.941671166665,\"positionM\":[-1865858.9446643798,1710862.240384481,6397399.733148156],\"velocityMps\":[-6953.8120671142715,-2804.5969806235553,-1276.914790071368],\"massKg\":1695.0201272103177,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-3.509414150059013E-4,-1.9291366043664611E-4,6.257740477484048E-5]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.941671166665,\"positionM\":[-1865858.9446643798,1710862.240384481,6397399.733148156],\"velocityMps\":[-6953.812418055686,-2804.597173537216,-1276.9147274939633],\"massKg\":1695.0199082770748,\"towedKg\":0.0,\"makeUpMps\":8.545139668203801E-5},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.96771228682,\"positionM\":[-2344418.0309417304,-2898457.560117991,-5783140.917439257],\"velocityMps\":[6778.06646228611,1073.1619242800823,-3282.545888269947],\"massKg\":1695.019862121591,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[72.32022293803095,11.567960302004169,-34.93646860695058]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.96771228682,\"positionM\":[-2344418.0309417304,-2898457.560117991,-5783140.917439257],\"velocityMps\":[6850.386685224142,1084.7298845820865,-3317.482356876898],\"massKg\":1651.7519835725554,\"towedKg\":0.0,\"makeUpMps\":3.607701428008074E-4},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.341500480721,\"positionM\":[2391509.4159046696,2973126.109801864,6084273.685008601],\"velocityMps\":[-6618.729967006265,-989.2597894436556,3077.471130448898],\"massKg\":1651.7517936813958,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-59.19596421713892,-8.72673156574663,27.715053067296555]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.341500480721,\"positionM\":[2391509.4159046696,2973126.109801864,6084273.685008601],\"velocityMps\":[-6677.9259312234035,-997.9865210094022,3105.1861835161944],\"massKg\":1617.4050180232769,\"towedKg\":0.0,\"makeUpMps\":3.982771161408285E-7},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.345160004093,\"positionM\":[190530.79231690112,2505224.9123304845,6724500.821614856],\"velocityMps\":[-7119.659027703538,-1935.2534858772733,908.0853740027103],\"massKg\":1617.405017818003,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-15.800399301931499,-4.323420699529885,2.127475385731023]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.345160004093,\"positionM\":[190530.79231690112,2505224.9123304845,6724500.821614856],\"velocityMps\":[-7135.4594270054695,-1939.5769065768031,910.2128493884413],\"massKg\":1608.9135244836411,\"towedKg\":0.0,\"makeUpMps\":5.832950740325983E-6},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.4000045,\"positionM\":[6801813.981310626,2313794.72290743,454980.10602750565],\"velocityMps\":[-1214.6046903895028,2160.605348812299,7012.154174246101],\"massKg\":1608.9135214930961,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.4006478621897713,2.428291395975066,7.914744961783072]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90004,\"mjd2000\":10579.4000045,\"positionM\":[6801813.981310626,2313794.72290743,454980.10602750565],\"velocityMps\":[-1216.0053382516926,2163.033640208274,7020.068919207884],\"massKg\":1604.614390693574,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.431103129058,\"positionM\":[-4274222.314288561,5477952.244728965,1937117.7968141793],\"velocityMps\":[-3147.8263234773713,-65.68500136674675,-6730.4667898996995],\"massKg\":1444.4203390119776,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.039576497601798E-5,3.226275953556627E-7,-3.613506352710091E-6]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.431103129058,\"positionM\":[-4274222.314288561,5477952.244728965,1937117.7968141793],\"velocityMps\":[-3147.8263338731363,-65.68500104411915,-6730.466793513206],\"massKg\":1444.4203339440062,\"towedKg\":0.0,\"makeUpMps\":2.5085172692714587E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.434046459557,\"positionM\":[-4919521.855045688,5274238.233701525,178760.4095539023],\"velocityMps\":[-1898.1363991779995,-1527.2157093484873,-7018.815844689287],\"massKg\":1444.420333828544,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[0.8562440642563668,0.8473169873604465,-1.310719794516673]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.434046459557,\"positionM\":[-4919521.855045688,5274238.233701525,178760.4095539023],\"velocityMps\":[-1897.2801551137431,-1526.3683923611268,-7020.126564483803],\"massKg\":1443.6011774841227,\"towedKg\":0.0,\"makeUpMps\":0.002247792339614347},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10634.196278247744,\"positionM\":[-1194302.6435441659,-7096311.276352277,-123690.12426055991],\"velocityMps\":[2379.7963134435195,-525.7752614884809,7038.5058562652675],\"massKg\":1443.6001434553941,\"towedKg\":0.0,\"makeUpMps\":0.002371482177154946},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10658.95851003593,\"positionM\":[6376441.013819111,3367976.0459674867,85109.76242471265],\"velocityMps\":[-1067.7749604286175,2182.952791352367,-7025.003167081809],\"massKg\":1443.599052527708,\"towedKg\":0.0,\"makeUpMps\":0.0026409621988991733},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10683.720741824118,\"positionM\":[-6550917.56762568,3002650.8479824862,3607.695057048166],\"velocityMps\":[-1018.2704984293814,-2207.0495124356676,7030.817421544999],\"massKg\":1443.597837634968,\"towedKg\":0.0,\"makeUpMps\":0.002901392284602624},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10708.482973612305,\"positionM\":[1587376.0943375393,-7023119.918572446,-29585.3894724908],\"velocityMps\":[2364.764187108614,571.8164316879786,-7036.522492001642],\"massKg\":1443.5965029406243,\"towedKg\":0.0,\"makeUpMps\":0.0028454415188518068},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10733.245205400492,\"positionM\":[4615020.038318826,5545207.278577464,104582.78537837513],\"velocityMps\":[-1929.9131451817823,1476.470681158412,7021.34447223574],\"massKg\":1443.5951939858705,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[4.092578139012589,-3.508640372797707,6.783183680465886]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10733.245205400492,\"positionM\":[4615020.038318826,5545207.278577464,104582.78537837513],\"velocityMps\":[-1925.8205670427697,1472.9620407856141,7028.127655916206],\"massKg\":1439.6149248912732,\"towedKg\":0.0,\"makeUpMps\":0.001993955022257885},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10753.801377858086,\"positionM\":[-312985.20559155126,2332629.385509663,6819553.580524426],\"velocityMps\":[-7377.341463436911,-856.9736529583096,-46.6155585897131],\"massKg\":1439.6140101655203,\"towedKg\":0.0,\"makeUpMps\":0.0017154358984251292},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.357550315679,\"positionM\":[-5763277.127924214,4337739.395790362,9723.335193034165],\"velocityMps\":[-1463.756725853126,-1930.7467083285173,-7030.760128793719],\"massKg\":1439.613223210725,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[2.6649700847234983,3.517454774171543,-5.684725417136843]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.357550315679,\"positionM\":[-5763277.127924214,4337739.395790362,9723.335193034165],\"velocityMps\":[-1461.0917557684024,-1927.2292535543459,-7036.444854210856],\"massKg\":1436.3155850495286,\"towedKg\":0.0,\"makeUpMps\":2.6750071001719648E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.392904529555,\"positionM\":[5774710.992158109,-4354263.846238082,-886.0860626233431],\"velocityMps\":[1453.7130245984977,1924.7961493513212,7017.882511928839],\"massKg\":1436.3155838251826,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.9009227621167215,-2.5413859153811984,3.989183242566995]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.392904529555,\"positionM\":[5774710.992158109,-4354263.846238082,-886.0860626233431],\"velocityMps\":[1451.8121018363809,1922.25476343594,7021.871695171407],\"massKg\":1433.984306109421,\"towedKg\":0.0,\"makeUpMps\":2.6377515220440894E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.396596392566,\"positionM\":[5922430.333731896,-3520429.8403485976,2199027.5307639055],\"velocityMps\":[-533.7337710432118,3258.968002232127,6647.826816729952],\"massKg\":1433.9843059888874,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[4.0281327073898865E-6,-2.0697347736131633E-5,8.653206350572873E-6]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90005,\"mjd2000\":10774.396596392566,\"positionM\":[5922430.333731896,-3520429.8403485976,2199027.5307639055],\"velocityMps\":[-533.7337670150791,3258.9679815347795,6647.826825383158],\"massKg\":1433.9842955738736,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"coast\",\"phase\":\"disposal\",\"object\":90005,\"mjd2000\":10804.396596492566,\"positionM\":[-1856978.2015346794,-6690371.169520144,-2023814.9263562344],\"velocityMps\":[1895.0756694718302,-2555.2453592593456,6706.77878686201],\"massKg\":1274.8742501296476,\"towedKg\":0.0,\"makeUpMps\":5.07594503332679E-6},\n{\"kind\":\"burn\",\"phase\":\"disposal\",\"object\":90005,\"mjd2000\":10804.4643846433,\"positionM\":[-2290221.4197889855,-5800200.7575119715,-3662251.0124740875],\"velocityMps\":[1319.2486189993117,-4266.787320696969,5927.632440813822],\"massKg\":1274.8742480675292,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-26.08911566603412,84.37887016055245,-117.22330889490105]},\n{\"kind\":\"end\",\"phase\":\"disposal\",\"object\":90005,\"mjd2000\":10804.4643846433,\"positionM\":[-2290221.4197889855,-5800200.7575119715,-3662251.0124740875],\"velocityMps\":[1293.1595033332776,-4182.408450536416,5810.40913191892],\"massKg\":1216.6209345128912,\"towedKg\":0.0,\"makeUpMps\":0.0}\n]}\n"}]');
INSERT INTO planner.plan_best VALUES ('67ab86ab64682760', '{"formatVersion":1,"model":"earth","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"costMeur":355.17839744882576,"baseCostMeur":55.0,"massCostMeur":0.17839744882574848,"leftCostMeur":300.0,"spentMeur":55.17839744882575,"launches":1,"removed":1,"removedKg":2500.0,"deltaVMps":312.5534024482662,"windowStartMjd2000":10379.0,"windowEndMjd2000":10836.0,"dryMassKg":1200.0,"assumptions":["Each object''s mean orbit is predicted under the Earth''s zonal gravity, the Sun, the Moon and drag. Its place along that orbit cannot be known years ahead, so the flown one stands for it.","The air''s density is that of NRLMSISE-00, at mean solar activity.","The servicer has a dry mass of 1200 kg, tanks for 1500 kg of propellant, and a specific impulse of 320 s.","Its engine is chemical, and each burn is an impulse with no gravity loss.","The launcher drops the servicer on a circular orbit at 500 km, with the inclination that suits the first object and the node that suits the first object. The climb is the servicer''s own.","A de-orbit kit of 150 kg is left on each object, which then counts as removed. A servicer carries at most 1 kit.","Approach and capture take 20 m/s at each object.","The servicer flies under J2. It holds its orbit against the drag on 10 m², which is charged, and coasts between objects with a mean perigee of at least 450 km.","The servicer ends with its own perigee at or under 300 km.","A margin of 10% on all Δv is carried as propellant.","All flight is between 2028-06-01 and 2029-09-01. A stay lasts at least 30 days, unless the object has its own, and one arrival follows another within 365 days.","A launch costs 55 MEUR (millions of euros), plus 0.000002 MEUR times the square of the kilograms of propellant and kits.","An object with no value of its own is worth 60 MEUR. Values only choose the objects: they are not money spent."],"warnings":[],"left":[{"id":90001,"name":"STAGE A R/B","valueMeur":60.0,"massKg":8200.0,"reason":"the rules allow no more launches"},{"id":90002,"name":"STAGE B R/B","valueMeur":60.0,"massKg":8200.0,"reason":"the rules allow no more launches"},{"id":90003,"name":"STAGE C R/B","valueMeur":60.0,"massKg":8200.0,"reason":"the rules allow no more launches"},{"id":90004,"name":"STAGE D R/B","valueMeur":60.0,"massKg":4000.0,"reason":"the rules allow no more launches"},{"id":90005,"name":"STAGE E R/B","valueMeur":60.0,"massKg":4000.0,"reason":"the rules allow no more launches"}],"missions":[{"file":"mission-01.json","fixed":false,"startMjd2000":10577.000007999999,"endMjd2000":10607.556967881035,"startUtc":"2028-12-16T00:00:00.691Z","endUtc":"2029-01-15T13:22:02.025Z","launchMassKg":1498.6615549629287,"deltaVMps":312.5534024482662,"costMeur":55.17839744882575,"baseCostMeur":55.0,"massCostMeur":0.17839744882574848,"kits":1,"removedKg":2500.0,"budgetMps":{"launch":159.08663840143245,"transfers":0.0,"tow":0.0,"proximity":20.0,"drag":5.624255193171222E-4,"disposal":133.4662016213144,"margin":31.25534024482662},"massesKg":{"dry":1200.0,"kits":150.0,"propellant":135.8263668213565,"reserve":12.83518814157219},"visits":[{"id":90006,"name":"STAGE F R/B","massKg":2500.0,"arrivalMjd2000":10577.500007999999,"departureMjd2000":10607.5000081,"arrivalUtc":"2028-12-16T12:00:00.691Z","departureUtc":"2029-01-15T12:00:00.700Z","arrivalMassKg":1424.580633869951,"departureMassKg":1265.5303295161464,"nodeRad":3.2834971982565975,"nodeRateRadPerDay":0.016737688831503283,"semiMajorAxisM":7173522.149900229,"eccentricity":0.0010994247965641117,"inclinationRad":1.7168749095316296}],"legs":[],"phases":[{"phase":"launch","objectId":90006,"startMjd2000":10577.000007999999,"endMjd2000":10577.500007999999,"deltaVMps":159.08663840143245,"makeUpMps":5.556262143162842E-4,"propellantKg":74.08092109297763,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":499.95189949558954,"endPerigeeKm":789.1695179335093,"endApogeeKm":804.94673106872,"burns":[{"epochMjd2000":10577.000007999999,"utc":"2028-12-16T00:00:00.691Z","deltaVMps":5.272946913545382E-5,"radialMps":-3.833374986775571E-5,"alongTrackMps":-1.8402716951374358E-5,"crossTrackMps":3.1181092751709564E-5,"massBeforeKg":1498.6615549629287,"massAfterKg":1498.6615297811554},{"epochMjd2000":10577.016458650824,"utc":"2028-12-16T00:23:42.027Z","deltaVMps":75.85248324827336,"radialMps":1.0330611819317275,"alongTrackMps":75.8452858300533,"crossTrackMps":0.1568976784230261,"massBeforeKg":1498.6615006647235,"massAfterKg":1462.8712655237584},{"epochMjd2000":10577.452590695939,"utc":"2028-12-16T10:51:43.836Z","deltaVMps":19.77192040832339,"radialMps":-0.15456684273312302,"alongTrackMps":19.770962170592295,"crossTrackMps":0.1183240178952511,"massBeforeKg":1462.8710378632063,"massAfterKg":1453.683126147181},{"epochMjd2000":10577.45918970562,"utc":"2028-12-16T11:01:13.991Z","deltaVMps":61.22592560268773,"radialMps":-0.7463962180355042,"alongTrackMps":61.22130565766748,"crossTrackMps":0.09269391570210304,"massBeforeKg":1453.6831257373572,"massAfterKg":1425.5961662614957},{"epochMjd2000":10577.500007999999,"utc":"2028-12-16T12:00:00.691Z","deltaVMps":2.2362564126788316,"radialMps":0.00480334592152904,"alongTrackMps":2.236026631376409,"crossTrackMps":0.03169502943090474,"massBeforeKg":1425.5961638087165,"massAfterKg":1424.5806338699508}]},{"phase":"stay","objectId":90006,"startMjd2000":10577.500007999999,"endMjd2000":10607.5000081,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":9.050304353804677,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":789.1695179335093,"endPerigeeKm":789.2111347728642,"endApogeeKm":804.9878111051638,"burns":[]},{"phase":"disposal","objectId":90006,"startMjd2000":10607.5000081,"endMjd2000":10607.556967881035,"deltaVMps":133.4662016213144,"makeUpMps":6.7993050008379856E-6,"propellantKg":52.69514137457418,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":789.2013679574784,"endPerigeeKm":297.7485511871781,"endApogeeKm":804.6560667252467,"burns":[{"epochMjd2000":10607.556967881035,"utc":"2029-01-15T13:22:02.025Z","deltaVMps":133.4662016213144,"radialMps":-0.04474619595303309,"alongTrackMps":-133.4661941204562,"crossTrackMps":7.585872196781208E-15,"massBeforeKg":1265.5303267741529,"massAfterKg":1212.8351881415722}]}],"altitudes":{"epochMjd2000":[10577.000007999999,10577.000007999999,10577.016458650824,10577.016458650824,10577.452590695939,10577.452590695939,10577.45918970562,10577.45918970562,10577.500007999999,10577.500007999999,10607.5000081,10607.556967881035,10607.556967881035],"perigeeKm":[499.95,499.95,499.98,500.07,500.2,569.29,569.18,780.9,780.9,789.17,789.21,789.2,297.75],"apogeeKm":[500.03,500.03,500.0,781.32,781.19,784.94,785.04,804.62,804.62,804.95,804.99,805.0,804.66]}}]}', '[{"file":"mission-01.json","text":"{\"format\":\"kessler-mission\",\"version\":1,\"kits\":1,\"ispS\":320.0,\"thrustN\":0.0,\"segments\":[\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.000007999999,\"positionM\":[-729689.8472974823,908996.7427908694,6781644.42214815],\"velocityMps\":[7495.416350227128,1099.6467154611992,658.4815029139852],\"massKg\":1498.6615549629287,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.8161495671547594E-5,2.285177347752554E-5,-4.391302129449755E-5]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.000007999999,\"positionM\":[-729689.8472974823,908996.7427908694,6781644.42214815],\"velocityMps\":[7495.416332065632,1099.6467383129727,658.4814590009639],\"massKg\":1498.6615297811554,\"towedKg\":0.0,\"makeUpMps\":6.096846376358136E-5},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.016458650824,\"positionM\":[6785474.88621268,997636.4483664362,594844.8343170891],\"velocityMps\":[805.8028040599605,-1003.8813729286143,-7501.394704105844],\"massKg\":1498.6615006647235,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[9.021761256813697,-9.701129696647985,-74.68664620508449]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.016458650824,\"positionM\":[6785474.88621268,997636.4483664362,594844.8343170891],\"velocityMps\":[814.8245653167742,-1013.5825026252622,-7576.081350310928],\"massKg\":1462.8712655237584,\"towedKg\":0.0,\"makeUpMps\":4.88373806984318E-4},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.452590695939,\"positionM\":[-6127892.013099437,-1379228.1894162502,-3424133.47007315],\"velocityMps\":[-3725.1996034773847,416.56037545663656,6374.491493719955],\"massKg\":1462.8710378632063,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-9.707677599536131,1.2901425179561774,17.176302411750356]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.452590695939,\"positionM\":[-6127892.013099437,-1379228.1894162502,-3424133.47007315],\"velocityMps\":[-3734.9072810769208,417.8505179745927,6391.667796131705],\"massKg\":1453.683126147181,\"towedKg\":0.0,\"makeUpMps\":8.847043350356727E-7},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.45918970562,\"positionM\":[-7084529.742356403,-918438.5338973062,597308.6278324007],\"velocityMps\":[475.07648444471425,1150.1343215245745,7295.868525135725],\"massKg\":1453.6831257373572,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[4.581314742094438,9.690600509415235,60.280326665560146]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.45918970562,\"positionM\":[-7084529.742356403,-918438.5338973062,597308.6278324007],\"velocityMps\":[479.6577991868087,1159.8249220339897,7356.148851801285],\"massKg\":1425.5961662614957,\"towedKg\":0.0,\"makeUpMps\":5.3992392333491625E-6},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90006,\"mjd2000\":10577.500007999999,\"positionM\":[5921565.309544467,241825.4382884981,-4065698.619634213],\"velocityMps\":[-4085.4033193685095,-1480.0533204258868,-6039.8233166882555],\"massKg\":1425.5961638087165,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.2284435306964951,-0.4135929427343399,-1.8222815679409905]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90006,\"mjd2000\":10577.500007999999,\"positionM\":[5921565.309544467,241825.4382884981,-4065698.619634213],\"velocityMps\":[-4086.631762899206,-1480.4669133686211,-6041.6455982561965],\"massKg\":1424.580633869951,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"coast\",\"phase\":\"disposal\",\"object\":90006,\"mjd2000\":10607.5000081,\"positionM\":[4749752.903577913,2709709.6647661654,-4657299.777165748],\"velocityMps\":[-3418.5475880791914,-3587.8243645487723,-5557.48339386925],\"massKg\":1265.5303295161464,\"towedKg\":0.0,\"makeUpMps\":6.7993050008379856E-6},\n{\"kind\":\"burn\",\"phase\":\"disposal\",\"object\":90006,\"mjd2000\":10607.556967881035,\"positionM\":[4865997.951901595,4242849.506429757,3161124.896823059],\"velocityMps\":[3227.783703732017,1215.9875114142253,-6595.027133865803],\"massKg\":1265.5303267741529,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-57.88336699593334,-21.806123906097074,118.26764460589965]},\n{\"kind\":\"end\",\"phase\":\"disposal\",\"object\":90006,\"mjd2000\":10607.556967881035,\"positionM\":[4865997.951901595,4242849.506429757,3161124.896823059],\"velocityMps\":[3169.9003367360833,1194.1813875081282,-6476.759489259904],\"massKg\":1212.8351881415722,\"towedKg\":0.0,\"makeUpMps\":0.0}\n]}\n"}]');
INSERT INTO planner.plan_best VALUES ('2c75ec1befb75bba', '{"formatVersion":1,"model":"earth","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"costMeur":295.47676317332395,"baseCostMeur":55.0,"massCostMeur":0.4767631733239668,"leftCostMeur":240.0,"spentMeur":55.47676317332397,"launches":1,"removed":2,"removedKg":12200.0,"deltaVMps":368.52531413634284,"windowStartMjd2000":10379.0,"windowEndMjd2000":10836.0,"dryMassKg":1200.0,"assumptions":["Each object''s mean orbit is predicted under the Earth''s zonal gravity, the Sun, the Moon and drag. Its place along that orbit cannot be known years ahead, so the flown one stands for it.","The air''s density is that of NRLMSISE-00, at mean solar activity.","The servicer has a dry mass of 1200 kg, tanks for 1500 kg of propellant, and a specific impulse of 320 s.","Its engine is chemical, and each burn is an impulse with no gravity loss.","The launcher drops the servicer on a circular orbit at 500 km, with the inclination that suits the first object and the node that suits the first object. The climb is the servicer''s own.","A de-orbit kit of 150 kg is left on each object, which then counts as removed. A servicer carries at most 2 kits.","Approach and capture take 20 m/s at each object.","The servicer flies under J2. It holds its orbit against the drag on 10 m², which is charged, and coasts between objects with a mean perigee of at least 450 km.","The servicer ends with its own perigee at or under 300 km.","A margin of 10% on all Δv is carried as propellant.","All flight is between 2028-06-01 and 2029-09-01. A stay lasts at least 30 days, unless the object has its own, and one arrival follows another within 365 days.","A launch costs 55 MEUR (millions of euros), plus 0.000002 MEUR times the square of the kilograms of propellant and kits.","An object with no value of its own is worth 60 MEUR. Values only choose the objects: they are not money spent."],"warnings":[],"left":[{"id":90001,"name":"STAGE A R/B","valueMeur":60.0,"massKg":8200.0,"reason":"the rules allow no more launches"},{"id":90003,"name":"STAGE C R/B","valueMeur":60.0,"massKg":8200.0,"reason":"the rules allow no more launches"},{"id":90005,"name":"STAGE E R/B","valueMeur":60.0,"massKg":4000.0,"reason":"the rules allow no more launches"},{"id":90006,"name":"STAGE F R/B","valueMeur":60.0,"massKg":2500.0,"reason":"the rules allow no more launches"}],"missions":[{"file":"mission-01.json","fixed":false,"startMjd2000":10381.5125095,"endMjd2000":10671.487599326574,"startUtc":"2028-06-03T12:18:00.821Z","endUtc":"2029-03-20T11:42:08.582Z","launchMassKg":1688.2433682724068,"deltaVMps":368.52531413634284,"costMeur":55.47676317332397,"baseCostMeur":55.0,"massCostMeur":0.4767631733239668,"kits":2,"removedKg":12200.0,"budgetMps":{"launch":172.05362483300303,"transfers":13.200920296192688,"tow":0.0,"proximity":40.0,"drag":0.023837530420263865,"disposal":143.24693147672687,"margin":36.85253141363429},"massesKg":{"dry":1200.0,"kits":300.0,"propellant":172.16430666334418,"reserve":16.07906160906259},"visits":[{"id":90004,"name":"STAGE D R/B","massKg":4000.0,"arrivalMjd2000":10381.9500095,"departureMjd2000":10411.989668910262,"arrivalUtc":"2028-06-03T22:48:00.821Z","departureUtc":"2028-07-03T23:45:07.394Z","arrivalMassKg":1598.1737753180644,"departureMassKg":1438.0206406109014,"nodeRad":1.3696117159438392,"nodeRateRadPerDay":-0.03720545443021237,"semiMajorAxisM":7197979.519296458,"eccentricity":0.0014997476573550472,"inclinationRad":1.2374499408736277},{"id":90002,"name":"STAGE B R/B","massKg":8200.0,"arrivalMjd2000":10641.447798276991,"departureMjd2000":10671.447798376992,"arrivalUtc":"2029-02-18T10:44:49.771Z","departureUtc":"2029-03-20T10:44:49.780Z","arrivalMassKg":1431.9734607347127,"departureMassKg":1272.876190044591,"nodeRad":4.300605559330503,"nodeRateRadPerDay":-0.03685005753661353,"semiMajorAxisM":7209779.249511192,"eccentricity":8.99749555690021E-4,"inclinationRad":1.2387873139419072}],"legs":[{"fromId":90004,"toId":90002,"departureMjd2000":10411.989668910262,"arrivalMjd2000":10641.447798276991,"deltaVMps":13.200920296192688,"lowestAltitudeKm":811.0471134422235,"burns":[{"epochMjd2000":10411.989668910262,"utc":"2028-07-03T23:45:07.394Z","deltaVMps":1.729440985745109E-4,"radialMps":5.496980015642008E-6,"alongTrackMps":-1.7280785657394516E-4,"crossTrackMps":4.109640954701686E-6,"massBeforeKg":1438.0206406109014,"massAfterKg":1438.0205613607316},{"epochMjd2000":10498.058965603792,"utc":"2028-09-28T01:24:54.628Z","deltaVMps":4.669929393889745,"radialMps":-0.37678297544886885,"alongTrackMps":3.03259549360256,"crossTrackMps":3.5312377016435446,"massBeforeKg":1438.0169750963241,"massAfterKg":1435.8786163326517},{"epochMjd2000":10498.094231007612,"utc":"2028-09-28T02:15:41.559Z","deltaVMps":1.4059720299442902,"radialMps":0.0909105331653048,"alongTrackMps":-0.9091062154747518,"crossTrackMps":-1.0686526624354813,"massBeforeKg":1435.8786145952727,"massAfterKg":1435.2354435721277},{"epochMjd2000":10641.383777654804,"utc":"2029-02-18T09:12:38.389Z","deltaVMps":6.678783594829259,"radialMps":0.5211879400099376,"alongTrackMps":4.329135103567114,"crossTrackMps":-5.058962610339356,"massBeforeKg":1435.2283277304766,"massAfterKg":1432.1770225280818},{"epochMjd2000":10641.419087205668,"utc":"2029-02-18T10:03:29.135Z","deltaVMps":0.44605280033977585,"radialMps":-0.03186359695848413,"alongTrackMps":-0.2884835645857549,"crossTrackMps":0.3387108572864468,"massBeforeKg":1432.1770210887785,"massAfterKg":1431.973466239627},{"epochMjd2000":10641.447798276991,"utc":"2029-02-18T10:44:49.771Z","deltaVMps":9.533091044099663E-6,"radialMps":5.762100077081955E-6,"alongTrackMps":7.35466449824956E-6,"crossTrackMps":-1.8939212430755615E-6,"massBeforeKg":1431.9734650848009,"massAfterKg":1431.9734607347127}]}],"phases":[{"phase":"launch","objectId":90004,"startMjd2000":10381.5125095,"endMjd2000":10381.9500095,"deltaVMps":172.05362483300303,"makeUpMps":4.385642562109573E-4,"propellantKg":90.0695929543424,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":499.98888525522875,"endPerigeeKm":811.2284024815206,"endApogeeKm":832.8252600728152,"burns":[{"epochMjd2000":10381.5125095,"utc":"2028-06-03T12:18:00.821Z","deltaVMps":6.411436620738308E-5,"radialMps":1.8043515597311976E-5,"alongTrackMps":4.501426680948642E-5,"crossTrackMps":-4.193804099702746E-5,"massBeforeKg":1688.2433682724068,"massAfterKg":1688.243333780298},{"epochMjd2000":10381.52484479341,"utc":"2028-06-03T12:35:46.590Z","deltaVMps":80.46092033827945,"radialMps":0.0560107609481929,"alongTrackMps":80.45931519085728,"crossTrackMps":-0.5051371060338598,"massBeforeKg":1688.2433104672598,"massAfterKg":1645.5073304735738},{"epochMjd2000":10381.900531772018,"utc":"2028-06-03T21:36:45.945Z","deltaVMps":76.77098662578626,"radialMps":-0.9227122184128019,"alongTrackMps":76.76379410202293,"crossTrackMps":-0.5028963321375076,"massBeforeKg":1645.507126670931,"massAfterKg":1605.7399473476123},{"epochMjd2000":10381.9500095,"utc":"2028-06-03T22:48:00.821Z","deltaVMps":14.821653754571102,"radialMps":0.13739996553858147,"alongTrackMps":14.820991775540644,"crossTrackMps":0.02727744889481464,"massBeforeKg":1605.7399439909445,"massAfterKg":1598.1737753180644}]},{"phase":"stay","objectId":90004,"startMjd2000":10381.9500095,"endMjd2000":10411.989668910262,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":10.153134707162963,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":811.0653290524026,"endPerigeeKm":811.0653290524026,"endApogeeKm":832.661167074888,"burns":[]},{"phase":"transfer","objectId":90002,"startMjd2000":10411.989668910262,"endMjd2000":10641.447798276991,"deltaVMps":13.200920296192688,"makeUpMps":0.023394391316870308,"propellantKg":6.047179876188693,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":811.0471134422235,"endPerigeeKm":827.3205847877944,"endApogeeKm":840.298464088684,"burns":[{"epochMjd2000":10411.989668910262,"utc":"2028-07-03T23:45:07.394Z","deltaVMps":1.729440985745109E-4,"radialMps":5.496980015642008E-6,"alongTrackMps":-1.7280785657394516E-4,"crossTrackMps":4.109640954701686E-6,"massBeforeKg":1438.0206406109014,"massAfterKg":1438.0205613607316},{"epochMjd2000":10498.058965603792,"utc":"2028-09-28T01:24:54.628Z","deltaVMps":4.669929393889745,"radialMps":-0.37678297544886885,"alongTrackMps":3.03259549360256,"crossTrackMps":3.5312377016435446,"massBeforeKg":1438.0169750963241,"massAfterKg":1435.8786163326517},{"epochMjd2000":10498.094231007612,"utc":"2028-09-28T02:15:41.559Z","deltaVMps":1.4059720299442902,"radialMps":0.0909105331653048,"alongTrackMps":-0.9091062154747518,"crossTrackMps":-1.0686526624354813,"massBeforeKg":1435.8786145952727,"massAfterKg":1435.2354435721277},{"epochMjd2000":10641.383777654804,"utc":"2029-02-18T09:12:38.389Z","deltaVMps":6.678783594829259,"radialMps":0.5211879400099376,"alongTrackMps":4.329135103567114,"crossTrackMps":-5.058962610339356,"massBeforeKg":1435.2283277304766,"massAfterKg":1432.1770225280818},{"epochMjd2000":10641.419087205668,"utc":"2029-02-18T10:03:29.135Z","deltaVMps":0.44605280033977585,"radialMps":-0.03186359695848413,"alongTrackMps":-0.2884835645857549,"crossTrackMps":0.3387108572864468,"massBeforeKg":1432.1770210887785,"massAfterKg":1431.973466239627},{"epochMjd2000":10641.447798276991,"utc":"2029-02-18T10:44:49.771Z","deltaVMps":9.533091044099663E-6,"radialMps":5.762100077081955E-6,"alongTrackMps":7.35466449824956E-6,"crossTrackMps":-1.8939212430755615E-6,"massBeforeKg":1431.9734650848009,"massAfterKg":1431.9734607347127}]},{"phase":"stay","objectId":90002,"startMjd2000":10641.447798276991,"endMjd2000":10671.447798376992,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":9.097270690121604,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":827.3205847877944,"endPerigeeKm":827.4239465101575,"endApogeeKm":840.4018019189043,"burns":[]},{"phase":"disposal","objectId":90002,"startMjd2000":10671.447798376992,"endMjd2000":10671.487599326574,"deltaVMps":143.24693147672687,"makeUpMps":4.574847182596882E-6,"propellantKg":56.79712843552852,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":827.4239465101575,"endPerigeeKm":297.71732367478495,"endApogeeKm":840.01465022734,"burns":[{"epochMjd2000":10671.487599326574,"utc":"2029-03-20T11:42:08.582Z","deltaVMps":143.24693147672687,"radialMps":-0.052788837031980056,"alongTrackMps":-143.24692174995164,"crossTrackMps":8.90985154728741E-15,"massBeforeKg":1272.8761881889582,"massAfterKg":1216.0790616090626}]}],"altitudes":{"epochMjd2000":[10381.5125095,10381.5125095,10381.52484479341,10381.52484479341,10381.900531772018,10381.900531772018,10381.9500095,10381.9500095,10411.989668910262,10411.989668910262,10440.679434474772,10469.369200039282,10498.058965603792,10498.058965603792,10498.094231007612,10498.094231007612,10526.75214033705,10555.410049666489,10584.067958995927,10612.725868325366,10641.383777654804,10641.383777654804,10641.419087205668,10641.419087205668,10641.447798276991,10641.447798276991,10671.447798376992,10671.487599326574,10671.487599326574],"perigeeKm":[499.99,499.99,499.99,500.05,500.13,761.34,761.44,811.23,811.07,811.07,811.11,811.07,811.05,822.77,822.77,822.74,822.74,822.77,822.74,822.74,822.74,828.41,828.41,827.31,827.32,827.32,827.42,827.43,297.72],"apogeeKm":[500.0,500.0,500.0,798.86,798.78,825.63,825.53,832.83,832.66,832.66,832.61,832.66,832.68,832.7,832.7,829.2,829.2,829.17,829.2,829.19,829.2,840.33,840.33,840.31,840.3,840.3,840.4,840.4,840.01]}}]}', '[{"file":"mission-01.json","text":"{\"format\":\"kessler-mission\",\"version\":1,\"kits\":2,\"ispS\":320.0,\"thrustN\":0.0,\"segments\":[\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10381.5125095,\"positionM\":[2510397.828709477,3953962.7103451155,-5041203.904180749],\"velocityMps\":[-466.6702173423055,6088.455124047358,4538.731804026814],\"massKg\":1688.2433682724068,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-3.514726936617528E-5,5.3621972305999576E-5,-7.413697159778866E-8]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10381.5125095,\"positionM\":[2510397.828709477,3953962.7103451155,-5041203.904180749],\"velocityMps\":[-466.67025248957486,6088.455177669331,4538.731803952677],\"massKg\":1688.243333780298,\"towedKg\":0.0,\"makeUpMps\":4.333456972795283E-5},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10381.52484479341,\"positionM\":[570144.9534266749,6599295.031334198,1869304.7672005564],\"velocityMps\":[-2743.948515460247,-1716.202807453803,6889.295956269069],\"massKg\":1688.2433104672598,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-29.46824436277166,-17.982554643267758,72.67881399940988]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10381.52484479341,\"positionM\":[570144.9534266749,6599295.031334198,1869304.7672005564],\"velocityMps\":[-2773.4167598230188,-1734.1853620970708,6961.974770268479],\"massKg\":1645.5073304735738,\"towedKg\":0.0,\"makeUpMps\":3.886696870659343E-4},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10381.900531772018,\"positionM\":[-185583.47044809276,-6443226.861241881,-3157521.9853848615],\"velocityMps\":[2772.795939180975,2973.8363245806972,-6152.378659074133],\"massKg\":1645.507126670931,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[28.41184505533015,31.553511147993735,-63.9603578967629]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10381.900531772018,\"positionM\":[-185583.47044809276,-6443226.861241881,-3157521.9853848615],\"velocityMps\":[2801.207784236305,3005.389835728691,-6216.3390169708955],\"massKg\":1605.7399473476123,\"towedKg\":0.0,\"makeUpMps\":6.559999417070128E-6},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10381.9500095,\"positionM\":[-2572812.784226478,-1110360.5648094707,6636574.961197737],\"velocityMps\":[-921.0383567250975,-7195.918547605446,-1547.8891288892307],\"massKg\":1605.7399439909445,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.8554308387214178,-14.400065002499105,-2.9794167796590045]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90004,\"mjd2000\":10381.9500095,\"positionM\":[-2572812.784226478,-1110360.5648094707,6636574.961197737],\"velocityMps\":[-922.8937875638189,-7210.318612607945,-1550.8685456688897],\"massKg\":1598.1737753180644,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10411.989668910262,\"positionM\":[4218280.02121322,-969103.1335256626,-5743969.339295385],\"velocityMps\":[5771.072605748452,2828.901183193092,3761.351571195682],\"massKg\":1438.0206406109014,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.2973412383112407E-4,-7.014656978943375E-5,-9.032262779778279E-5]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10411.989668910262,\"positionM\":[4218280.02121322,-969103.1335256626,-5743969.339295385],\"velocityMps\":[5771.072476014328,2828.9011130465224,3761.3514808730542],\"massKg\":1438.0205613607318,\"towedKg\":0.0,\"makeUpMps\":0.0024910462990416784},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10440.679434474772,\"positionM\":[2212045.7882408034,1076677.140996994,6779879.224567391],\"velocityMps\":[-4882.094627501618,5546.640059202908,713.4464801342849],\"massKg\":1438.0194198603292,\"towedKg\":0.0,\"makeUpMps\":0.0024626171375206397},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10469.369200039282,\"positionM\":[-72173.19091879607,5280786.495308051,-4882337.706306514],\"velocityMps\":[-3256.28080851564,-4574.2434929186375,-4893.9356716028105],\"massKg\":1438.0182913882345,\"towedKg\":0.0,\"makeUpMps\":0.0028724908542918587},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10498.058965603792,\"positionM\":[-6959676.284377107,-1668544.035196971,915717.6511271286],\"velocityMps\":[1437.3662662052038,-2173.6000267070403,6956.809898769642],\"massKg\":1438.0169750963241,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[0.3162569257713792,2.4761876840595782,3.9467349358841846]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10498.058965603792,\"positionM\":[-6959676.284377107,-1668544.035196971,915717.6511271286],\"velocityMps\":[1437.6825231309751,-2171.123839022981,6960.756633705526],\"massKg\":1435.8786163326517,\"towedKg\":0.0,\"makeUpMps\":3.797060720190851E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10498.094231007612,\"positionM\":[6950568.953558172,1659830.6360399537,-922955.8234250827],\"velocityMps\":[-1444.8511091346636,2174.05908162057,-6969.236254938909],\"massKg\":1435.8786145952727,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[0.45471376257774326,-1.236585523464584,0.4907636765958548]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10498.094231007612,\"positionM\":[6950568.953558172,1659830.6360399537,-922955.8234250827],\"velocityMps\":[-1444.3963953720859,2172.822496097105,-6968.745491262313],\"massKg\":1435.2354435721277,\"towedKg\":0.0,\"makeUpMps\":0.0034369762062149587},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10526.75214033705,\"positionM\":[-4671859.24885236,3149015.3105029305,4495101.537500768],\"velocityMps\":[1761.5770678609656,-4933.162131024803,5276.923941566524],\"massKg\":1435.2338716581176,\"towedKg\":0.0,\"makeUpMps\":0.0036278958277510625},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10555.410049666489,\"positionM\":[1457187.7862192467,-2563378.5606434494,-6578578.785675555],\"velocityMps\":[3143.9355566286495,6478.718156965055,-1827.4762482685678],\"massKg\":1435.2322124281675,\"towedKg\":0.0,\"makeUpMps\":0.003199916967011041},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10584.067958995927,\"positionM\":[-2583250.1281850724,1880278.8707155536,6457384.500061392],\"velocityMps\":[-6867.860250236983,-1775.4043269007702,-2225.318498526289],\"massKg\":1435.2307489373327,\"towedKg\":0.0,\"makeUpMps\":0.00270066535936286},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10612.725868325366,\"positionM\":[2296194.785103703,-5389353.652799168,-4194770.669796335],\"velocityMps\":[4302.938363070265,-2478.1219133066274,5538.308309212482],\"massKg\":1435.2295137817564,\"towedKg\":0.0,\"makeUpMps\":0.0025933010942019046},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10641.383777654804,\"positionM\":[3029585.1151709915,6522434.201145087,529771.8299018096],\"velocityMps\":[-1990.0909493601284,1491.8110986455335,-7006.927986568826],\"massKg\":1435.2283277304766,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[3.447360882777706,-0.562662845998853,-5.6925621447804176]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10641.383777654804,\"positionM\":[3029585.1151709915,6522434.201145087,529771.8299018096],\"velocityMps\":[-1986.6435884773507,1491.2484357995347,-7012.620548713607],\"massKg\":1432.1770225280818,\"towedKg\":0.0,\"makeUpMps\":3.1537429053806037E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10641.419087205668,\"positionM\":[-3040368.9959726767,-6530892.19905649,-521519.071839778],\"velocityMps\":[1984.5010214100573,-1485.0348485084246,7001.883143280115],\"massKg\":1432.1770210887785,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.3572934043526079,0.21429457312703404,-0.1593184227432032]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10641.419087205668,\"positionM\":[-3040368.9959726767,-6530892.19905649,-521519.071839778],\"velocityMps\":[1984.1437280057048,-1484.8205539352975,7001.723824857372],\"massKg\":1431.973466239627,\"towedKg\":0.0,\"makeUpMps\":2.530767848734373E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10641.447798276991,\"positionM\":[3600735.701105247,4621631.944577645,4203762.749602642],\"velocityMps\":[87.17819123832521,4964.41232268667,-5536.08759343184],\"massKg\":1431.9734650848009,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[4.605275648827956E-6,7.887190804467537E-6,-2.7319374567014165E-6]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90002,\"mjd2000\":10641.447798276991,\"positionM\":[3600735.701105247,4621631.944577645,4203762.749602642],\"velocityMps\":[87.17819584360086,4964.412330573861,-5536.087596163778],\"massKg\":1431.9734607347127,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"coast\",\"phase\":\"disposal\",\"object\":90002,\"mjd2000\":10671.447798376992,\"positionM\":[3581183.449912737,-1869736.792665327,5970034.6668621525],\"velocityMps\":[6442.134520437941,1515.1123069695213,-3390.1634755637747],\"massKg\":1272.876190044591,\"towedKg\":0.0,\"makeUpMps\":4.574847182596882E-6},\n{\"kind\":\"burn\",\"phase\":\"disposal\",\"object\":90002,\"mjd2000\":10671.487599326574,\"positionM\":[-5745178.051276052,1157583.682866452,-4220185.157890341],\"velocityMps\":[-4486.504554369765,-2137.0071527494606,5516.87682627638],\"massKg\":1272.8761881889582,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[86.55531133793184,41.22793528816558,-106.433635701157]},\n{\"kind\":\"end\",\"phase\":\"disposal\",\"object\":90002,\"mjd2000\":10671.487599326574,\"positionM\":[-5745178.051276052,1157583.682866452,-4220185.157890341],\"velocityMps\":[-4399.949243031833,-2095.779217461295,5410.443190575223],\"massKg\":1216.0790616090626,\"towedKg\":0.0,\"makeUpMps\":0.0}\n]}\n"}]');
INSERT INTO planner.plan_best VALUES ('8bcc84e628abe48e', '{"formatVersion":1,"model":"earth","catalogue":"24e5b81c79dd11e797ecfb1e697194c6","catalogueSize":6,"costMeur":115.49008985268664,"baseCostMeur":55.0,"massCostMeur":0.4900898526866371,"leftCostMeur":60.0,"spentMeur":55.49008985268664,"launches":1,"removed":4,"removedKg":24400.0,"deltaVMps":586.5160583788388,"windowStartMjd2000":10379.0,"windowEndMjd2000":10836.0,"dryMassKg":1200.0,"assumptions":["Each object''s mean orbit is predicted under the Earth''s zonal gravity, the Sun, the Moon and drag. Its place along that orbit cannot be known years ahead, so the flown one stands for it.","The air''s density is that of NRLMSISE-00, at mean solar activity.","The servicer has a dry mass of 1200 kg, tanks for 1500 kg of propellant, and a specific impulse of 320 s.","Its engine is chemical, and each burn is an impulse with no gravity loss.","The launcher drops the servicer on a circular orbit at 500 km, with the inclination that suits the first object and the node that suits the first object. The climb is the servicer''s own.","A servicer in orbit, which costs nothing, is at object 90001 on 2028-06-10 with 600 kg of propellant and 2 kits.","A de-orbit kit of 150 kg is left on each object, which then counts as removed. A servicer carries at most 2 kits.","Approach and capture take 20 m/s at each object.","The servicer flies under J2. It holds its orbit against the drag on 10 m², which is charged, and coasts between objects with a mean perigee of at least 450 km.","The servicer ends with its own perigee at or under 300 km.","A margin of 10% on all Δv is carried as propellant.","All flight is between 2028-06-01 and 2029-09-01. A stay lasts at least 30 days, unless the object has its own, and one arrival follows another within 365 days.","A launch costs 55 MEUR (millions of euros), plus 0.000002 MEUR times the square of the kilograms of propellant and kits.","An object with no value of its own is worth 60 MEUR. Values only choose the objects: they are not money spent."],"warnings":[],"left":[{"id":90006,"name":"STAGE F R/B","valueMeur":60.0,"massKg":2500.0,"reason":"the rules allow no more launches, and the servicers in orbit have other work or cannot reach it"}],"missions":[{"file":"mission-01.json","fixed":false,"servicer":0,"startMjd2000":10577.388294451834,"endMjd2000":10714.293799170562,"startUtc":"2028-12-16T09:19:08.641Z","endUtc":"2029-05-02T07:03:04.248Z","launchMassKg":2100.0,"deltaVMps":204.98511597925898,"costMeur":0.0,"baseCostMeur":0.0,"massCostMeur":0.0,"kits":2,"removedKg":16400.0,"budgetMps":{"launch":0.0,"transfers":19.321791233129115,"tow":0.0,"proximity":40.0,"drag":0.005095541890536299,"disposal":145.65822920423932,"margin":20.498511597925898},"massesKg":{"dry":1200.0,"kits":300.0,"propellant":117.7966238963852,"reserve":482.2033761036148},"visits":[{"id":90002,"name":"STAGE B R/B","massKg":8200.0,"arrivalMjd2000":10626.067624074172,"departureMjd2000":10656.072241387694,"arrivalUtc":"2029-02-03T01:37:22.720Z","departureUtc":"2029-03-05T01:44:01.656Z","arrivalMassKg":2094.1228921149172,"departureMassKg":1930.8190123082513,"nodeRad":4.867338139200976,"nodeRateRadPerDay":-0.03684581191203182,"semiMajorAxisM":7209782.262212125,"eccentricity":8.997568745250205E-4,"inclinationRad":1.23883141699868},{"id":90003,"name":"STAGE C R/B","massKg":8200.0,"arrivalMjd2000":10684.22430247422,"departureMjd2000":10714.224302574221,"arrivalUtc":"2029-04-02T05:22:59.734Z","departureUtc":"2029-05-02T05:22:59.742Z","arrivalMassKg":1924.349692363636,"departureMassKg":1762.124374971998,"nodeRad":2.728152380058013,"nodeRateRadPerDay":-0.0364764542618439,"semiMajorAxisM":7228498.9111259645,"eccentricity":0.002099445243088224,"inclinationRad":1.2391575936216253}],"legs":[{"fromId":90002,"toId":90003,"departureMjd2000":10656.072241387694,"arrivalMjd2000":10684.22430247422,"deltaVMps":10.530099908176789,"lowestAltitudeKm":827.370921658813,"burns":[{"epochMjd2000":10656.072241387694,"utc":"2029-03-05T01:44:01.656Z","deltaVMps":1.428336353575699E-4,"radialMps":4.267653689962683E-5,"alongTrackMps":1.0308093060767707E-4,"crossTrackMps":-8.918790463268721E-5,"massBeforeKg":1930.8190123082513,"massAfterKg":1930.8189244259559},{"epochMjd2000":10656.087682459807,"utc":"2029-03-05T02:06:15.765Z","deltaVMps":2.241510681468527,"radialMps":-0.021637438012647628,"alongTrackMps":2.1802081260683943,"crossTrackMps":0.5201869696936738,"massBeforeKg":1930.8189237472616,"massAfterKg":1929.440265541137},{"epochMjd2000":10663.153920562056,"utc":"2029-03-12T03:41:38.737Z","deltaVMps":2.592473684973558,"radialMps":0.01674579367696271,"alongTrackMps":2.502751718209644,"crossTrackMps":0.6759239769923694,"massBeforeKg":1929.4399606709133,"massAfterKg":1927.8466678684583},{"epochMjd2000":10684.16824698573,"utc":"2029-04-02T04:02:16.540Z","deltaVMps":1.2802282175886215,"radialMps":0.08312886933423018,"alongTrackMps":1.0916399760822961,"crossTrackMps":0.6636234194273101,"massBeforeKg":1927.8457272808892,"massAfterKg":1927.0594052668782},{"epochMjd2000":10684.214003512863,"utc":"2029-04-02T05:08:09.904Z","deltaVMps":4.4156681225224625,"radialMps":-0.2639739155026251,"alongTrackMps":3.865350073796404,"crossTrackMps":-2.118374741918293,"massBeforeKg":1927.0594031826029,"massAfterKg":1924.3497396868868},{"epochMjd2000":10684.22430247422,"utc":"2029-04-02T05:22:59.734Z","deltaVMps":7.63679882628789E-5,"radialMps":1.2563178420554655E-5,"alongTrackMps":-6.841875132507798E-5,"crossTrackMps":-3.151365809311351E-5,"massBeforeKg":1924.3497391936942,"massAfterKg":1924.3496923636362}]}],"phases":[{"phase":"transfer","objectId":90002,"startMjd2000":10577.388294451834,"endMjd2000":10626.067624074172,"deltaVMps":8.791691324952325,"makeUpMps":0.003057593492574425,"propellantKg":5.877107885082751,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":825.1314064834304,"endPerigeeKm":827.2983799660132,"endApogeeKm":840.2762941395138,"burns":[{"epochMjd2000":10577.388294451834,"utc":"2028-12-16T09:19:08.641Z","deltaVMps":1.5936551757868E-5,"radialMps":-1.2111770246385026E-5,"alongTrackMps":8.43480102293328E-6,"crossTrackMps":6.011059401928394E-6,"massBeforeKg":2100.0,"massAfterKg":2099.999989335439},{"epochMjd2000":10577.411868990437,"utc":"2028-12-16T09:53:05.481Z","deltaVMps":0.5729531836391808,"radialMps":-9.042501847978446E-4,"alongTrackMps":-0.4804931958663742,"crossTrackMps":-0.31209104713207386,"massBeforeKg":2099.9999882761763,"massAfterKg":2099.616609444426},{"epochMjd2000":10577.447272222718,"utc":"2028-12-16T10:44:04.320Z","deltaVMps":6.058321606524946,"radialMps":0.005734570011145411,"alongTrackMps":-5.123912795652622,"crossTrackMps":3.232451927769556,"massBeforeKg":2099.6166078921233,"massAfterKg":2095.5670974528343},{"epochMjd2000":10626.028625325245,"utc":"2029-02-03T00:41:13.228Z","deltaVMps":0.8814786891956802,"radialMps":6.649765504182819E-6,"alongTrackMps":0.5329441931795906,"crossTrackMps":-0.7021219028189266,"massBeforeKg":2095.565059813908,"massAfterKg":2094.9765125863933},{"epochMjd2000":10626.063951576958,"utc":"2029-02-03T01:32:05.416Z","deltaVMps":1.2788549100298772,"radialMps":-0.0011020096924283704,"alongTrackMps":0.7649030002693633,"crossTrackMps":1.0248863676823345,"massBeforeKg":2094.9765111943284,"massAfterKg":2094.122936973686},{"epochMjd2000":10626.067624074172,"utc":"2029-02-03T01:37:22.720Z","deltaVMps":6.699901088290384E-5,"radialMps":6.55942270573664E-5,"alongTrackMps":5.884776361195299E-6,"crossTrackMps":1.2313985675354963E-5,"massBeforeKg":2094.1229368244267,"massAfterKg":2094.1228921149172}]},{"phase":"stay","objectId":90002,"startMjd2000":10626.067624074172,"endMjd2000":10656.072241387694,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":13.303879806665918,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":827.2983799660132,"endPerigeeKm":827.370915003525,"endApogeeKm":840.348788757627,"burns":[]},{"phase":"transfer","objectId":90003,"startMjd2000":10656.072241387694,"endMjd2000":10684.22430247422,"deltaVMps":10.530099908176789,"makeUpMps":0.0020322347729812176,"propellantKg":6.469319944615336,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":827.370921658813,"endPerigeeKm":837.4386032447517,"endApogeeKm":867.7997346942863,"burns":[{"epochMjd2000":10656.072241387694,"utc":"2029-03-05T01:44:01.656Z","deltaVMps":1.428336353575699E-4,"radialMps":4.267653689962683E-5,"alongTrackMps":1.0308093060767707E-4,"crossTrackMps":-8.918790463268721E-5,"massBeforeKg":1930.8190123082513,"massAfterKg":1930.8189244259559},{"epochMjd2000":10656.087682459807,"utc":"2029-03-05T02:06:15.765Z","deltaVMps":2.241510681468527,"radialMps":-0.021637438012647628,"alongTrackMps":2.1802081260683943,"crossTrackMps":0.5201869696936738,"massBeforeKg":1930.8189237472616,"massAfterKg":1929.440265541137},{"epochMjd2000":10663.153920562056,"utc":"2029-03-12T03:41:38.737Z","deltaVMps":2.592473684973558,"radialMps":0.01674579367696271,"alongTrackMps":2.502751718209644,"crossTrackMps":0.6759239769923694,"massBeforeKg":1929.4399606709133,"massAfterKg":1927.8466678684583},{"epochMjd2000":10684.16824698573,"utc":"2029-04-02T04:02:16.540Z","deltaVMps":1.2802282175886215,"radialMps":0.08312886933423018,"alongTrackMps":1.0916399760822961,"crossTrackMps":0.6636234194273101,"massBeforeKg":1927.8457272808892,"massAfterKg":1927.0594052668782},{"epochMjd2000":10684.214003512863,"utc":"2029-04-02T05:08:09.904Z","deltaVMps":4.4156681225224625,"radialMps":-0.2639739155026251,"alongTrackMps":3.865350073796404,"crossTrackMps":-2.118374741918293,"massBeforeKg":1927.0594031826029,"massAfterKg":1924.3497396868868},{"epochMjd2000":10684.22430247422,"utc":"2029-04-02T05:22:59.734Z","deltaVMps":7.63679882628789E-5,"radialMps":1.2563178420554655E-5,"alongTrackMps":-6.841875132507798E-5,"crossTrackMps":-3.151365809311351E-5,"massBeforeKg":1924.3497391936942,"massAfterKg":1924.3496923636362}]},{"phase":"stay","objectId":90003,"startMjd2000":10684.22430247422,"endMjd2000":10714.224302574221,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":12.2253173916381,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":837.3579891167478,"endPerigeeKm":837.3579891167478,"endApogeeKm":867.718276739725,"burns":[]},{"phase":"disposal","objectId":90003,"startMjd2000":10714.224302574221,"endMjd2000":10714.293799170562,"deltaVMps":145.65822920423932,"makeUpMps":5.713624980655848E-6,"propellantKg":79.9209988683831,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":837.3579891167478,"endPerigeeKm":297.51609345122705,"endApogeeKm":867.4743926398605,"burns":[{"epochMjd2000":10714.293799170562,"utc":"2029-05-02T07:03:04.248Z","deltaVMps":145.65822920423932,"radialMps":-0.04654744932467165,"alongTrackMps":-145.65822176674297,"crossTrackMps":-3.3345447534762425E-15,"massBeforeKg":1762.1243717636783,"massAfterKg":1682.2033761036148}]}],"altitudes":{"epochMjd2000":[10577.388294451834,10577.388294451834,10577.411868990437,10577.411868990437,10577.447272222718,10577.447272222718,10601.737948773982,10626.028625325245,10626.028625325245,10626.063951576958,10626.063951576958,10626.067624074172,10626.067624074172,10656.072241387694,10656.072241387694,10656.087682459807,10656.087682459807,10663.153920562056,10663.153920562056,10684.16824698573,10684.16824698573,10684.214003512863,10684.214003512863,10684.22430247422,10684.22430247422,10714.224302574221,10714.293799170562,10714.293799170562],"perigeeKm":[833.49,833.49,833.48,831.82,831.82,825.14,825.13,825.14,826.94,826.95,827.3,827.3,827.3,827.37,827.37,827.38,831.64,831.64,834.37,834.39,837.08,837.07,837.42,837.44,837.44,837.36,837.36,297.52],"apogeeKm":[850.82,850.82,850.83,850.62,850.62,837.39,837.4,837.39,837.66,837.65,840.28,840.28,840.28,840.35,840.35,840.34,844.55,844.54,851.54,851.53,853.08,853.09,867.82,867.8,867.8,867.72,867.71,867.47]}},{"file":"mission-02.json","fixed":false,"startMjd2000":10578.941671166665,"endMjd2000":10804.4643846433,"startUtc":"2028-12-17T22:36:00.389Z","endUtc":"2029-07-31T11:08:42.833Z","launchMassKg":1695.0201272103177,"deltaVMps":381.5309423995798,"costMeur":55.49008985268664,"baseCostMeur":55.0,"massCostMeur":0.4900898526866371,"kits":2,"removedKg":8000.0,"budgetMps":{"launch":172.00392861924405,"transfers":22.738790974797997,"tow":0.0,"proximity":40.0,"drag":0.017177179786157855,"disposal":146.7710456257516,"margin":38.15309423995798},"massesKg":{"dry":1200.0,"kits":300.0,"propellant":178.39919269742654,"reserve":16.620934512891154},"visits":[{"id":90004,"name":"STAGE D R/B","massKg":4000.0,"arrivalMjd2000":10579.4000045,"departureMjd2000":10609.431103129058,"arrivalUtc":"2028-12-18T09:36:00.389Z","departureUtc":"2029-01-17T10:20:47.310Z","arrivalMassKg":1604.614390693574,"departureMassKg":1444.4203390119776,"nodeRad":0.3059537677780124,"nodeRateRadPerDay":-0.03721048912029823,"semiMajorAxisM":7197920.603493064,"eccentricity":0.0014995006188589434,"inclinationRad":1.2374477177949306},{"id":90005,"name":"STAGE E R/B","massKg":4000.0,"arrivalMjd2000":10774.396596392566,"departureMjd2000":10804.396596492566,"arrivalUtc":"2029-07-01T09:31:05.928Z","departureUtc":"2029-07-31T09:31:05.937Z","arrivalMassKg":1433.9842955738736,"departureMassKg":1274.8742501296476,"nodeRad":5.637022356293805,"nodeRateRadPerDay":-0.03650564598038934,"semiMajorAxisM":7221620.101921699,"eccentricity":5.997567123125273E-4,"inclinationRad":1.2400674144327724}],"legs":[{"fromId":90004,"toId":90005,"departureMjd2000":10609.431103129058,"arrivalMjd2000":10774.396596392566,"deltaVMps":22.738790974797997,"lowestAltitudeKm":811.0885658056839,"burns":[{"epochMjd2000":10609.431103129058,"utc":"2029-01-17T10:20:47.310Z","deltaVMps":1.1010606076096052E-5,"radialMps":5.43471658217756E-6,"alongTrackMps":7.66846982860229E-6,"crossTrackMps":5.735143618270067E-6,"massBeforeKg":1444.4203390119776,"massAfterKg":1444.420333944006},{"epochMjd2000":10609.434046459557,"utc":"2029-01-17T10:25:01.614Z","deltaVMps":1.7801927857346445,"radialMps":0.003095845569565685,"alongTrackMps":0.8453185076158595,"crossTrackMps":-1.5666886706694405,"massBeforeKg":1444.420333828544,"massAfterKg":1443.6011774841227},{"epochMjd2000":10733.245205400492,"utc":"2029-05-21T05:53:05.747Z","deltaVMps":8.664371525534238,"radialMps":0.019486199087610394,"alongTrackMps":4.649885121051503,"crossTrackMps":7.3109180395869195,"massBeforeKg":1443.5951939858705,"massAfterKg":1439.6149248912732},{"epochMjd2000":10774.357550315679,"utc":"2029-07-01T08:34:52.347Z","deltaVMps":7.196572566788651,"radialMps":-0.02168686518529688,"alongTrackMps":3.9367477879688084,"crossTrackMps":-6.02430105845119,"massBeforeKg":1439.613223210725,"massAfterKg":1436.3155850495289},{"epochMjd2000":10774.392904529555,"utc":"2029-07-01T09:25:46.951Z","deltaVMps":5.097620293941941,"radialMps":0.011759728057781402,"alongTrackMps":2.741006973904411,"crossTrackMps":4.297961742385815,"massBeforeKg":1436.3155838251826,"massAfterKg":1433.984306109421},{"epochMjd2000":10774.396596392566,"utc":"2029-07-01T09:31:05.928Z","deltaVMps":2.2792192447509126E-5,"radialMps":1.600466851213833E-5,"alongTrackMps":-1.6224478038282839E-6,"crossTrackMps":1.6146277760050848E-5,"massBeforeKg":1433.9843059888874,"massAfterKg":1433.9842955738739}]}],"phases":[{"phase":"launch","objectId":90004,"startMjd2000":10578.941671166665,"endMjd2000":10579.4000045,"deltaVMps":172.00392861924405,"makeUpMps":4.5245276733931226E-4,"propellantKg":90.40573651674367,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":499.96856494326516,"endPerigeeKm":810.9954137309101,"endApogeeKm":832.5880195199921,"burns":[{"epochMjd2000":10578.941671166665,"utc":"2028-12-17T22:36:00.389Z","deltaVMps":4.0532886492052853E-4,"radialMps":1.0539026260003883E-4,"alongTrackMps":3.8146061465475626E-4,"crossTrackMps":8.759098557542621E-5,"massBeforeKg":1695.0201272103177,"massAfterKg":1695.0199082770748},{"epochMjd2000":10578.96771228682,"utc":"2028-12-17T23:13:30.342Z","deltaVMps":81.14548163687049,"radialMps":-0.15050459850162973,"alongTrackMps":81.145305775683,"crossTrackMps":-0.076739927188212,"massBeforeKg":1695.019862121591,"massAfterKg":1651.7519835725557},{"epochMjd2000":10579.341500480721,"utc":"2028-12-18T08:11:45.642Z","deltaVMps":65.94271900627433,"radialMps":0.15491942181546023,"alongTrackMps":65.94252074646316,"crossTrackMps":-0.046341293416289106,"massBeforeKg":1651.7517936813958,"massAfterKg":1617.4050180232769},{"epochMjd2000":10579.345160004093,"utc":"2028-12-18T08:17:01.824Z","deltaVMps":16.518799477035014,"radialMps":0.06472158130483963,"alongTrackMps":16.518554588559713,"crossTrackMps":0.062462662276084435,"massBeforeKg":1617.405017818003,"massAfterKg":1608.9135244836411},{"epochMjd2000":10579.4000045,"utc":"2028-12-18T09:36:00.389Z","deltaVMps":8.396523170199307,"radialMps":-0.04269033291962192,"alongTrackMps":8.396414592240454,"crossTrackMps":9.372196062551746E-4,"massBeforeKg":1608.9135214930961,"massAfterKg":1604.614390693574}]},{"phase":"stay","objectId":90004,"startMjd2000":10579.4000045,"endMjd2000":10609.431103129058,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":10.19405168159642,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":810.9954137309101,"endPerigeeKm":811.0912299828008,"endApogeeKm":832.6835968361208,"burns":[]},{"phase":"transfer","objectId":90005,"startMjd2000":10609.431103129058,"endMjd2000":10774.396596392566,"deltaVMps":22.738790974797997,"makeUpMps":0.016719651073785216,"propellantKg":10.43604343810398,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":811.0885658056839,"endPerigeeKm":841.184274844789,"endApogeeKm":849.8491135168421,"burns":[{"epochMjd2000":10609.431103129058,"utc":"2029-01-17T10:20:47.310Z","deltaVMps":1.1010606076096052E-5,"radialMps":5.43471658217756E-6,"alongTrackMps":7.66846982860229E-6,"crossTrackMps":5.735143618270067E-6,"massBeforeKg":1444.4203390119776,"massAfterKg":1444.420333944006},{"epochMjd2000":10609.434046459557,"utc":"2029-01-17T10:25:01.614Z","deltaVMps":1.7801927857346445,"radialMps":0.003095845569565685,"alongTrackMps":0.8453185076158595,"crossTrackMps":-1.5666886706694405,"massBeforeKg":1444.420333828544,"massAfterKg":1443.6011774841227},{"epochMjd2000":10733.245205400492,"utc":"2029-05-21T05:53:05.747Z","deltaVMps":8.664371525534238,"radialMps":0.019486199087610394,"alongTrackMps":4.649885121051503,"crossTrackMps":7.3109180395869195,"massBeforeKg":1443.5951939858705,"massAfterKg":1439.6149248912732},{"epochMjd2000":10774.357550315679,"utc":"2029-07-01T08:34:52.347Z","deltaVMps":7.196572566788651,"radialMps":-0.02168686518529688,"alongTrackMps":3.9367477879688084,"crossTrackMps":-6.02430105845119,"massBeforeKg":1439.613223210725,"massAfterKg":1436.3155850495289},{"epochMjd2000":10774.392904529555,"utc":"2029-07-01T09:25:46.951Z","deltaVMps":5.097620293941941,"radialMps":0.011759728057781402,"alongTrackMps":2.741006973904411,"crossTrackMps":4.297961742385815,"massBeforeKg":1436.3155838251826,"massAfterKg":1433.984306109421},{"epochMjd2000":10774.396596392566,"utc":"2029-07-01T09:31:05.928Z","deltaVMps":2.2792192447509126E-5,"radialMps":1.600466851213833E-5,"alongTrackMps":-1.6224478038282839E-6,"crossTrackMps":1.6146277760050848E-5,"massBeforeKg":1433.9843059888874,"massAfterKg":1433.9842955738739}]},{"phase":"stay","objectId":90005,"startMjd2000":10774.396596392566,"endMjd2000":10804.396596492566,"deltaVMps":0.0,"makeUpMps":20.0,"propellantKg":9.110045444225989,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":841.184274844789,"endPerigeeKm":841.3337805771092,"endApogeeKm":849.9987021233821,"burns":[]},{"phase":"disposal","objectId":90005,"startMjd2000":10804.396596492566,"endMjd2000":10804.4643846433,"deltaVMps":146.7710456257516,"makeUpMps":5.07594503332679E-6,"propellantKg":58.25331561675648,"towedKg":0.0,"thrustArcs":0,"thrustDays":0.0,"thrustSpans":[],"lowestAltitudeKm":841.3337805771092,"endPerigeeKm":297.6153561549326,"endApogeeKm":849.6948748527011,"burns":[{"epochMjd2000":10804.4643846433,"utc":"2029-07-31T11:08:42.833Z","deltaVMps":146.7710456257516,"radialMps":-0.0502435564368422,"alongTrackMps":-146.77103702591154,"crossTrackMps":2.353409862448967E-15,"massBeforeKg":1274.8742480675292,"massAfterKg":1216.6209345128912}]}],"altitudes":{"epochMjd2000":[10578.941671166665,10578.941671166665,10578.96771228682,10578.96771228682,10579.341500480721,10579.341500480721,10579.345160004093,10579.345160004093,10579.4000045,10579.4000045,10609.431103129058,10609.431103129058,10609.434046459557,10609.434046459557,10634.196278247744,10658.95851003593,10683.720741824118,10708.482973612305,10733.245205400492,10733.245205400492,10753.801377858086,10774.357550315679,10774.357550315679,10774.392904529555,10774.392904529555,10774.396596392566,10774.396596392566,10804.396596492566,10804.4643846433,10804.4643846433],"perigeeKm":[499.97,499.97,499.98,500.41,500.44,746.22,746.24,791.32,791.31,811.0,811.09,811.09,811.09,814.24,814.25,814.25,814.25,814.25,814.24,830.41,830.44,830.41,830.6,830.6,841.18,841.18,841.18,841.33,841.34,297.62],"apogeeKm":[500.02,500.02,500.01,800.93,800.9,801.47,801.45,819.81,819.81,832.59,832.68,832.68,832.69,832.8,832.8,832.79,832.79,832.79,832.8,834.66,834.63,834.66,849.78,849.79,849.85,849.85,849.85,850.0,850.0,849.69]}}]}', '[{"file":"mission-01.json","text":"{\"format\":\"kessler-mission\",\"version\":1,\"servicer\":0,\"kits\":2,\"ispS\":320.0,\"thrustN\":0.0,\"segments\":[\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.388294451834,\"positionM\":[-3243753.378443658,-3333164.8501240867,-5515570.434860695],\"velocityMps\":[6110.225445963059,900.7077706770124,-4138.126208797548],\"massKg\":2100.0,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[1.4480489232715648E-5,1.3364255815333334E-6,6.51943863974768E-6]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.388294451834,\"positionM\":[-3243753.378443658,-3333164.8501240867,-5515570.434860695],\"velocityMps\":[6110.225460443548,900.707772013438,-4138.126202278109],\"massKg\":2099.999989335439,\"towedKg\":0.0,\"makeUpMps\":1.5829054911539961E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.411868990437,\"positionM\":[6775229.241179871,2423955.122423579,-715977.5672328253],\"velocityMps\":[-156.6079727434889,2518.7493363558715,6980.660871512937],\"massKg\":2099.9999882761763,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.0991889445149823,0.11112967110536731,-0.55325138963069]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.411868990437,\"positionM\":[6775229.241179871,2423955.122423579,-715977.5672328253],\"velocityMps\":[-156.70716168800388,2518.860466026977,6980.107620123306],\"massKg\":2099.616609444426,\"towedKg\":0.0,\"makeUpMps\":2.3201019454563146E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.447272222718,\"positionM\":[-6764076.464296317,-2413324.555744537,705721.2344958364],\"velocityMps\":[173.6771069644625,-2517.205279100188,-6996.742726772912],\"massKg\":2099.6166078921233,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[1.0022514837571328,-1.1094420442396442,5.870936126536124]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10577.447272222718,\"positionM\":[-6764076.464296317,-2413324.555744537,705721.2344958364],\"velocityMps\":[174.67935844821963,-2518.3147211444275,-6990.871790646375],\"massKg\":2095.5670974528343,\"towedKg\":0.0,\"makeUpMps\":0.0015996655487929212},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10601.737948773982,\"positionM\":[-1746020.1230963594,-1694304.990730007,-6782059.900440611],\"velocityMps\":[6315.582494138686,-3868.8605541065863,-660.483451217653],\"massKg\":2095.566029234573,\"towedKg\":0.0,\"makeUpMps\":0.0014517160484437616},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.028625325245,\"positionM\":[921257.7349023474,-7135797.677327336,-583911.7581671387],\"velocityMps\":[2479.400834201207,-257.11740023567666,6999.650933920109],\"massKg\":2095.565059813908,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[0.8336024829716542,0.08522749961694828,0.2735833569475138]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.028625325245,\"positionM\":[921257.7349023474,-7135797.677327336,-583911.7581671387],\"velocityMps\":[2480.234436684179,-257.0321727360597,6999.924517277057],\"massKg\":2094.9765125863937,\"towedKg\":0.0,\"makeUpMps\":2.08521623507917E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.063951576958,\"positionM\":[-914151.4443527113,7129840.3256484065,574473.4150600268],\"velocityMps\":[-2480.28061152079,243.22716881541248,-7008.668565441547],\"massKg\":2094.9765111943284,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.2123894096320982,-0.12536918565046437,-0.38712319435652137]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.063951576958,\"positionM\":[-914151.4443527113,7129840.3256484065,574473.4150600268],\"velocityMps\":[-2481.493000930422,243.101799629762,-7009.055688635904],\"massKg\":2094.122936973686,\"towedKg\":0.0,\"makeUpMps\":2.2367166605311542E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90002,\"mjd2000\":10626.067624074172,\"positionM\":[-1638999.1032271604,6826948.380815081,-1640498.493144727],\"velocityMps\":[-2046.412557149478,-2135.244677187227,-6826.921128131171],\"massKg\":2094.1229368244267,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-2.803317397592764E-5,5.862458056071773E-5,-1.631463055673521E-5]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90002,\"mjd2000\":10626.067624074172,\"positionM\":[-1638999.1032271604,6826948.380815081,-1640498.493144727],\"velocityMps\":[-2046.412585182652,-2135.2446185626463,-6826.9211444458015],\"massKg\":2094.1228921149172,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10656.072241387694,\"positionM\":[5271490.8418105785,4553739.013295714,-1862486.4879122989],\"velocityMps\":[-3007.172769129621,716.679637702422,-6766.523094912679],\"massKg\":1930.8190123082513,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[3.85232594466197E-5,-3.175307666230227E-5,-1.3382506489273833E-4]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10656.072241387694,\"positionM\":[5271490.8418105785,4553739.013295714,-1862486.4879122989],\"velocityMps\":[-3007.1727306063617,716.6796059493454,-6766.523228737744],\"massKg\":1930.8189244259559,\"towedKg\":0.0,\"makeUpMps\":1.1030705217359064E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10656.087682459807,\"positionM\":[-1836474.0101767278,1570604.3939177946,-6799267.436449431],\"velocityMps\":[-5914.3133686461515,-4455.714131105909,561.0182368389164],\"massKg\":1930.8189237472616,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-2.0158911878978696,-0.9129116983607729,0.3565740942486784]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10656.087682459807,\"positionM\":[-1836474.0101767278,1570604.3939177946,-6799267.436449431],\"velocityMps\":[-5916.3292598340495,-4456.627042804269,561.3748109331651],\"massKg\":1929.440265541137,\"towedKg\":0.0,\"makeUpMps\":4.958546154302956E-4},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10663.153920562056,\"positionM\":[-1454724.9056011876,1956047.8492846624,-6793031.974781078],\"velocityMps\":[-6843.548684696621,-2811.7919522762077,648.3353523413595],\"massKg\":1929.4399606709133,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-2.533893725717664,-0.34551284317465425,0.4253507602560509]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10663.153920562056,\"positionM\":[-1454724.9056011876,1956047.8492846624,-6793031.974781078],\"velocityMps\":[-6846.082578422339,-2812.1374651193823,648.7607031016155],\"massKg\":1927.8466678684586,\"towedKg\":0.0,\"makeUpMps\":0.0015310786676832953},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.16824698573,\"positionM\":[-3538385.986241072,3512393.194123616,-5232677.914067801],\"velocityMps\":[-5836.823862150226,853.2333409701492,4504.779310863575],\"massKg\":1927.8457272808892,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.6474183971477172,0.74013346189102,0.8197781204289569]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.16824698573,\"positionM\":[-3538385.986241072,3512393.194123616,-5232677.914067801],\"velocityMps\":[-5837.471280547374,853.9734744320402,4505.599088984004],\"massKg\":1927.0594052668782,\"towedKg\":0.0,\"makeUpMps\":3.3941468981981586E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.214003512863,\"positionM\":[6649538.6348574655,-2796775.4322667965,-312566.23370750254],\"velocityMps\":[655.429266984882,2353.353970847064,-7022.72878364277],\"massKg\":1927.0594031826029,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-0.7044869223290575,-0.5096282350856229,-4.329214964232187]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.214003512863,\"positionM\":[6649538.6348574655,-2796775.4322667965,-312566.23370750254],\"velocityMps\":[654.724780062553,2352.8443426119784,-7027.057998607002],\"massKg\":1924.3497396868868,\"towedKg\":0.0,\"makeUpMps\":8.042724476925128E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90003,\"mjd2000\":10684.22430247422,\"positionM\":[4554363.100037302,109743.2702461963,-5603062.8169998685],\"velocityMps\":[-5026.234625730032,3716.1841823258437,-4021.6634611904096],\"massKg\":1924.3497391936942,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[4.2264064177288674E-5,-6.130364636192098E-5,1.6961174878815655E-5]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90003,\"mjd2000\":10684.22430247422,\"positionM\":[4554363.100037302,109743.2702461963,-5603062.8169998685],\"velocityMps\":[-5026.234583465968,3716.1841210221974,-4021.6634442292348],\"massKg\":1924.349692363636,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"coast\",\"phase\":\"disposal\",\"object\":90003,\"mjd2000\":10714.224302574221,\"positionM\":[431854.8950857816,6794113.823776222,-2492801.494275345],\"velocityMps\":[-2410.3816715510047,2547.4830333543314,6525.368660781212],\"massKg\":1762.124374971998,\"towedKg\":0.0,\"makeUpMps\":5.713624980655848E-6},\n{\"kind\":\"burn\",\"phase\":\"disposal\",\"object\":90003,\"mjd2000\":10714.293799170562,\"positionM\":[731300.7955249905,6439763.884039068,-3248544.281063243],\"velocityMps\":[-2330.229180845335,3378.123951374007,6166.780879232508],\"massKg\":1762.1243717636783,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[45.820805128183366,-66.42623847779845,-121.26140521208885]},\n{\"kind\":\"end\",\"phase\":\"disposal\",\"object\":90003,\"mjd2000\":10714.293799170562,\"positionM\":[731300.7955249905,6439763.884039068,-3248544.281063243],\"velocityMps\":[-2284.4083757171516,3311.6977128962085,6045.519474020419],\"massKg\":1682.2033761036148,\"towedKg\":0.0,\"makeUpMps\":0.0}\n]}\n"},{"file":"mission-02.json","text":"{\"format\":\"kessler-mission\",\"version\":1,\"kits\":2,\"ispS\":320.0,\"thrustN\":0.0,\"segments\":[\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.941671166665,\"positionM\":[-1865858.9446643798,1710862.240384481,6397399.733148156],\"velocityMps\":[-6953.8120671142715,-2804.5969806235553,-1276.914790071368],\"massKg\":1695.0201272103177,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-3.509414150059013E-4,-1.9291366043664611E-4,6.257740477484048E-5]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.941671166665,\"positionM\":[-1865858.9446643798,1710862.240384481,6397399.733148156],\"velocityMps\":[-6953.812418055686,-2804.597173537216,-1276.9147274939633],\"massKg\":1695.0199082770748,\"towedKg\":0.0,\"makeUpMps\":8.545139668203801E-5},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.96771228682,\"positionM\":[-2344418.0309417304,-2898457.560117991,-5783140.917439257],\"velocityMps\":[6778.06646228611,1073.1619242800823,-3282.545888269947],\"massKg\":1695.019862121591,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[72.32022293803095,11.567960302004169,-34.93646860695058]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10578.96771228682,\"positionM\":[-2344418.0309417304,-2898457.560117991,-5783140.917439257],\"velocityMps\":[6850.386685224142,1084.7298845820865,-3317.482356876898],\"massKg\":1651.7519835725554,\"towedKg\":0.0,\"makeUpMps\":3.607701428008074E-4},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.341500480721,\"positionM\":[2391509.4159046696,2973126.109801864,6084273.685008601],\"velocityMps\":[-6618.729967006265,-989.2597894436556,3077.471130448898],\"massKg\":1651.7517936813958,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-59.19596421713892,-8.72673156574663,27.715053067296555]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.341500480721,\"positionM\":[2391509.4159046696,2973126.109801864,6084273.685008601],\"velocityMps\":[-6677.9259312234035,-997.9865210094022,3105.1861835161944],\"massKg\":1617.4050180232769,\"towedKg\":0.0,\"makeUpMps\":3.982771161408285E-7},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.345160004093,\"positionM\":[190530.79231690112,2505224.9123304845,6724500.821614856],\"velocityMps\":[-7119.659027703538,-1935.2534858772733,908.0853740027103],\"massKg\":1617.405017818003,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-15.800399301931499,-4.323420699529885,2.127475385731023]},\n{\"kind\":\"coast\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.345160004093,\"positionM\":[190530.79231690112,2505224.9123304845,6724500.821614856],\"velocityMps\":[-7135.4594270054695,-1939.5769065768031,910.2128493884413],\"massKg\":1608.9135244836411,\"towedKg\":0.0,\"makeUpMps\":5.832950740325983E-6},\n{\"kind\":\"burn\",\"phase\":\"launch\",\"object\":90004,\"mjd2000\":10579.4000045,\"positionM\":[6801813.981310626,2313794.72290743,454980.10602750565],\"velocityMps\":[-1214.6046903895028,2160.605348812299,7012.154174246101],\"massKg\":1608.9135214930961,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.4006478621897713,2.428291395975066,7.914744961783072]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90004,\"mjd2000\":10579.4000045,\"positionM\":[6801813.981310626,2313794.72290743,454980.10602750565],\"velocityMps\":[-1216.0053382516926,2163.033640208274,7020.068919207884],\"massKg\":1604.614390693574,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.431103129058,\"positionM\":[-4274222.314288561,5477952.244728965,1937117.7968141793],\"velocityMps\":[-3147.8263234773713,-65.68500136674675,-6730.4667898996995],\"massKg\":1444.4203390119776,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.039576497601798E-5,3.226275953556627E-7,-3.613506352710091E-6]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.431103129058,\"positionM\":[-4274222.314288561,5477952.244728965,1937117.7968141793],\"velocityMps\":[-3147.8263338731363,-65.68500104411915,-6730.466793513206],\"massKg\":1444.4203339440062,\"towedKg\":0.0,\"makeUpMps\":2.5085172692714587E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.434046459557,\"positionM\":[-4919521.855045688,5274238.233701525,178760.4095539023],\"velocityMps\":[-1898.1363991779995,-1527.2157093484873,-7018.815844689287],\"massKg\":1444.420333828544,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[0.8562440642563668,0.8473169873604465,-1.310719794516673]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10609.434046459557,\"positionM\":[-4919521.855045688,5274238.233701525,178760.4095539023],\"velocityMps\":[-1897.2801551137431,-1526.3683923611268,-7020.126564483803],\"massKg\":1443.6011774841227,\"towedKg\":0.0,\"makeUpMps\":0.002247792339614347},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10634.196278247744,\"positionM\":[-1194302.6435441659,-7096311.276352277,-123690.12426055991],\"velocityMps\":[2379.7963134435195,-525.7752614884809,7038.5058562652675],\"massKg\":1443.6001434553941,\"towedKg\":0.0,\"makeUpMps\":0.002371482177154946},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10658.95851003593,\"positionM\":[6376441.013819111,3367976.0459674867,85109.76242471265],\"velocityMps\":[-1067.7749604286175,2182.952791352367,-7025.003167081809],\"massKg\":1443.599052527708,\"towedKg\":0.0,\"makeUpMps\":0.0026409621988991733},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10683.720741824118,\"positionM\":[-6550917.56762568,3002650.8479824862,3607.695057048166],\"velocityMps\":[-1018.2704984293814,-2207.0495124356676,7030.817421544999],\"massKg\":1443.597837634968,\"towedKg\":0.0,\"makeUpMps\":0.002901392284602624},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10708.482973612305,\"positionM\":[1587376.0943375393,-7023119.918572446,-29585.3894724908],\"velocityMps\":[2364.764187108614,571.8164316879786,-7036.522492001642],\"massKg\":1443.5965029406243,\"towedKg\":0.0,\"makeUpMps\":0.0028454415188518068},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10733.245205400492,\"positionM\":[4615020.038318826,5545207.278577464,104582.78537837513],\"velocityMps\":[-1929.9131451817823,1476.470681158412,7021.34447223574],\"massKg\":1443.5951939858705,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[4.092578139012589,-3.508640372797707,6.783183680465886]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10733.245205400492,\"positionM\":[4615020.038318826,5545207.278577464,104582.78537837513],\"velocityMps\":[-1925.8205670427697,1472.9620407856141,7028.127655916206],\"massKg\":1439.6149248912732,\"towedKg\":0.0,\"makeUpMps\":0.001993955022257885},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10753.801377858086,\"positionM\":[-312985.20559155126,2332629.385509663,6819553.580524426],\"velocityMps\":[-7377.341463436911,-856.9736529583096,-46.6155585897131],\"massKg\":1439.6140101655203,\"towedKg\":0.0,\"makeUpMps\":0.0017154358984251292},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.357550315679,\"positionM\":[-5763277.127924214,4337739.395790362,9723.335193034165],\"velocityMps\":[-1463.756725853126,-1930.7467083285173,-7030.760128793719],\"massKg\":1439.613223210725,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[2.6649700847234983,3.517454774171543,-5.684725417136843]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.357550315679,\"positionM\":[-5763277.127924214,4337739.395790362,9723.335193034165],\"velocityMps\":[-1461.0917557684024,-1927.2292535543459,-7036.444854210856],\"massKg\":1436.3155850495286,\"towedKg\":0.0,\"makeUpMps\":2.6750071001719648E-6},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.392904529555,\"positionM\":[5774710.992158109,-4354263.846238082,-886.0860626233431],\"velocityMps\":[1453.7130245984977,1924.7961493513212,7017.882511928839],\"massKg\":1436.3155838251826,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-1.9009227621167215,-2.5413859153811984,3.989183242566995]},\n{\"kind\":\"coast\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.392904529555,\"positionM\":[5774710.992158109,-4354263.846238082,-886.0860626233431],\"velocityMps\":[1451.8121018363809,1922.25476343594,7021.871695171407],\"massKg\":1433.984306109421,\"towedKg\":0.0,\"makeUpMps\":2.6377515220440894E-7},\n{\"kind\":\"burn\",\"phase\":\"transfer\",\"object\":90005,\"mjd2000\":10774.396596392566,\"positionM\":[5922430.333731896,-3520429.8403485976,2199027.5307639055],\"velocityMps\":[-533.7337710432118,3258.968002232127,6647.826816729952],\"massKg\":1433.9843059888874,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[4.0281327073898865E-6,-2.0697347736131633E-5,8.653206350572873E-6]},\n{\"kind\":\"stay\",\"phase\":\"stay\",\"object\":90005,\"mjd2000\":10774.396596392566,\"positionM\":[5922430.333731896,-3520429.8403485976,2199027.5307639055],\"velocityMps\":[-533.7337670150791,3258.9679815347795,6647.826825383158],\"massKg\":1433.9842955738736,\"towedKg\":0.0,\"makeUpMps\":20.0},\n{\"kind\":\"coast\",\"phase\":\"disposal\",\"object\":90005,\"mjd2000\":10804.396596492566,\"positionM\":[-1856978.2015346794,-6690371.169520144,-2023814.9263562344],\"velocityMps\":[1895.0756694718302,-2555.2453592593456,6706.77878686201],\"massKg\":1274.8742501296476,\"towedKg\":0.0,\"makeUpMps\":5.07594503332679E-6},\n{\"kind\":\"burn\",\"phase\":\"disposal\",\"object\":90005,\"mjd2000\":10804.4643846433,\"positionM\":[-2290221.4197889855,-5800200.7575119715,-3662251.0124740875],\"velocityMps\":[1319.2486189993117,-4266.787320696969,5927.632440813822],\"massKg\":1274.8742480675292,\"towedKg\":0.0,\"makeUpMps\":0.0,\"deltaVMps\":[-26.08911566603412,84.37887016055245,-117.22330889490105]},\n{\"kind\":\"end\",\"phase\":\"disposal\",\"object\":90005,\"mjd2000\":10804.4643846433,\"positionM\":[-2290221.4197889855,-5800200.7575119715,-3662251.0124740875],\"velocityMps\":[1293.1595033332776,-4182.408450536416,5810.40913191892],\"massKg\":1216.6209345128912,\"towedKg\":0.0,\"makeUpMps\":0.0}\n]}\n"}]');


--
-- Data for Name: plan_checkpoint; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan_checkpoint VALUES ('8bcc84e628abe48e', '{"campaigns":[[{"visits":[{"debrisId":90004,"arrivalMjd2000":10579.7500045,"departureMjd2000":10609.7500145},{"debrisId":90005,"arrivalMjd2000":10780.499999,"departureMjd2000":10810.500009}]},{"visits":[{"debrisId":90001,"arrivalMjd2000":10579.7500045,"departureMjd2000":10609.7500145},{"debrisId":90002,"arrivalMjd2000":10616.2500035,"departureMjd2000":10646.2500135},{"debrisId":90003,"arrivalMjd2000":10689.2500015,"departureMjd2000":10719.2500115}]}],[{"visits":[{"debrisId":90004,"arrivalMjd2000":10579.7500045,"departureMjd2000":10609.7500145},{"debrisId":90005,"arrivalMjd2000":10780.499999,"departureMjd2000":10810.500009}]},{"visits":[{"debrisId":90001,"arrivalMjd2000":10579.7500045,"departureMjd2000":10609.7500145},{"debrisId":90002,"arrivalMjd2000":10616.2500035,"departureMjd2000":10646.2500135},{"debrisId":90003,"arrivalMjd2000":10689.2500015,"departureMjd2000":10719.2500115}]}],[{"visits":[{"debrisId":90001,"arrivalMjd2000":10579.7500045,"departureMjd2000":10609.7500145},{"debrisId":90002,"arrivalMjd2000":10616.2500035,"departureMjd2000":10646.2500135},{"debrisId":90003,"arrivalMjd2000":10689.2500015,"departureMjd2000":10719.2500115}]}]],"corrections":[{"fromId":90004,"toId":90005,"arrivalMjd2000":10774.396596392566,"extraMps":2.1618051917346293},{"fromId":90001,"toId":90002,"arrivalMjd2000":10626.067624074172,"extraMps":-7.247802686743729},{"fromId":90002,"toId":90003,"arrivalMjd2000":10684.22430247422,"extraMps":-7.230560673084527}],"figures":{"progress":0.4583333333333334,"steps":17.0,"evolving":1.0}}');


--
-- Data for Name: plan_counter; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan_counter VALUES (4);


--
-- Data for Name: plan_history; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan_history VALUES ('14617d0de691718c', 4.857, 'estimated', 115.48798456610817, 1, 4);
INSERT INTO planner.plan_history VALUES ('14617d0de691718c', 20.508, 'validated', 115.49008985268664, 1, 4);
INSERT INTO planner.plan_history VALUES ('67ab86ab64682760', 0.385, 'estimated', 355.1780522934165, 1, 1);
INSERT INTO planner.plan_history VALUES ('2c75ec1befb75bba', 0.559, 'estimated', 295.4742680414179, 1, 2);
INSERT INTO planner.plan_history VALUES ('67ab86ab64682760', 0.975, 'validated', 355.17839744882576, 1, 1);
INSERT INTO planner.plan_history VALUES ('2c75ec1befb75bba', 3.559, 'validated', 295.47676317332395, 1, 2);
INSERT INTO planner.plan_history VALUES ('8bcc84e628abe48e', 0.472, 'estimated', 115.48798456610817, 1, 4);
INSERT INTO planner.plan_history VALUES ('8bcc84e628abe48e', 2.179, 'validated', 115.49008985268664, 1, 4);


--
-- Data for Name: plan_input; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan_input VALUES ('14617d0de691718c', 'version: 1
model: earth
solar_activity: mean
dry_mass_kg: 1200
max_propellant_kg: 1500
kit_mass_kg: 150
max_kits: 2
isp_s: 320
duty_cycle: 0.9
thrust_in_eclipse: false
drag_area_m2: 10
in_orbit:
  - {at: 90001, date: 2028-06-10, propellant_kg: 600, kits: 2}
window_start: 2028-06-01
window_end: 2029-09-01
min_stay_days: 30
max_leg_days: 365
mission_gap_days: 30
concurrent_missions: 10
min_altitude_km: 450
max_dsm_per_leg: 5
launch_altitude_km: 500
proximity_dv_mps: 20
removal: kit
handover_days: 5
disposal_perigee_km: 300
dv_margin: 0.1
base_cost_meur: 55
alpha_meur_per_kg2: 2.0E-6
unremoved_cost_meur: 60
max_launches: 1
already_removed:
  - 90001
', '[]');
INSERT INTO planner.plan_input VALUES ('2c75ec1befb75bba', 'version: 1
model: earth
solar_activity: mean
dry_mass_kg: 1200
max_propellant_kg: 1500
kit_mass_kg: 150
max_kits: 2
isp_s: 320
duty_cycle: 0.9
thrust_in_eclipse: false
drag_area_m2: 10
window_start: 2028-06-01
window_end: 2029-09-01
min_stay_days: 30
max_leg_days: 365
mission_gap_days: 30
concurrent_missions: 10
min_altitude_km: 450
max_dsm_per_leg: 5
launch_altitude_km: 500
proximity_dv_mps: 20
removal: kit
handover_days: 5
disposal_perigee_km: 300
dv_margin: 0.1
base_cost_meur: 55
alpha_meur_per_kg2: 2.0E-6
unremoved_cost_meur: 60
max_launches: 1
', '[]');
INSERT INTO planner.plan_input VALUES ('67ab86ab64682760', 'version: 1
model: earth
solar_activity: mean
dry_mass_kg: 1200
max_propellant_kg: 1500
kit_mass_kg: 150
max_kits: 1
isp_s: 320
duty_cycle: 0.9
thrust_in_eclipse: false
drag_area_m2: 10
window_start: 2028-06-01
window_end: 2029-09-01
min_stay_days: 30
max_leg_days: 365
mission_gap_days: 30
concurrent_missions: 10
min_altitude_km: 450
max_dsm_per_leg: 5
launch_altitude_km: 500
proximity_dv_mps: 20
removal: kit
handover_days: 5
disposal_perigee_km: 300
dv_margin: 0.1
base_cost_meur: 55
alpha_meur_per_kg2: 2.0E-6
unremoved_cost_meur: 60
max_launches: 1
', '[]');
INSERT INTO planner.plan_input VALUES ('8bcc84e628abe48e', 'version: 1
model: earth
solar_activity: mean
dry_mass_kg: 1200
max_propellant_kg: 1500
kit_mass_kg: 150
max_kits: 2
isp_s: 320
duty_cycle: 0.9
thrust_in_eclipse: false
drag_area_m2: 10
in_orbit:
  - {at: 90001, date: 2028-06-10, propellant_kg: 600, kits: 2}
window_start: 2028-06-01
window_end: 2029-09-01
min_stay_days: 30
max_leg_days: 365
mission_gap_days: 30
concurrent_missions: 10
min_altitude_km: 450
max_dsm_per_leg: 5
launch_altitude_km: 500
proximity_dv_mps: 20
removal: kit
handover_days: 5
disposal_perigee_km: 300
dv_margin: 0.1
base_cost_meur: 55
alpha_meur_per_kg2: 2.0E-6
unremoved_cost_meur: 60
max_launches: 1
already_removed:
  - 90001
', '[]');


--
-- Data for Name: plan_stress; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan_stress VALUES ('14617d0de691718c', '{"seed":1,"samples":20,"assumptions":["Each sample has a weak, mean or strong solar cycle, in equal shares; a drag on the servicer that is within a factor of 1.3 of the model''s in two samples of three; and an error in each object''s node, as large as the hindcast''s, which grows with the age of its elements.","Each mission keeps its order and its propellant, and gets new dates by itself, as if the sample''s orbits were known at its start. It may start later than its date, never sooner, and must end by 2029-09-01.","Every sample is estimated, as the flown plan''s Δv plus the change in its estimate. The samples at the two percentiles are then flown, though not validated, for every start. The counts rest on estimates.","A sample is covered if it needs no more propellant than the mission carries, margin included. One that cannot be flown is not covered, and ranks as the dearest."],"missions":[{"file":"mission-01.json","debrisIds":[90002,90003],"plannedMps":204.97573974412308,"budgetMps":225.4733137185354,"propellantKg":600.0,"starts":[{"lateDays":0,"p50":{"deltaVMps":205.70261455178377,"propellantKg":85.57803429620299,"covered":true,"flown":true},"p95":{"deltaVMps":208.8438443190522,"propellantKg":87.18314962402815,"covered":true,"flown":true},"covered":20,"unflyable":0,"reason":null},{"lateDays":30,"p50":{"deltaVMps":215.02287196855423,"propellantKg":90.27899092517691,"covered":true,"flown":true},"p95":{"deltaVMps":215.97781252893478,"propellantKg":90.71160254405822,"covered":true,"flown":true},"covered":20,"unflyable":0,"reason":null},{"lateDays":90,"p50":{"deltaVMps":249.58683426611793,"propellantKg":107.15440089013919,"covered":true,"flown":true},"p95":{"deltaVMps":251.4093527124157,"propellantKg":107.66927684585585,"covered":true,"flown":true},"covered":20,"unflyable":0,"reason":null},{"lateDays":180,"p50":{"deltaVMps":584.4651316106521,"propellantKg":279.34747992090297,"covered":true,"flown":true},"p95":{"deltaVMps":610.3839669580225,"propellantKg":292.651203929531,"covered":true,"flown":true},"covered":20,"unflyable":0,"reason":null}]},{"file":"mission-02.json","debrisIds":[90004,90005],"plannedMps":381.5309423995798,"budgetMps":419.68403663953785,"propellantKg":195.0201272103177,"starts":[{"lateDays":0,"p50":{"deltaVMps":381.50051929188373,"propellantKg":176.23322832004396,"covered":true,"flown":true},"p95":{"deltaVMps":381.89755540126373,"propellantKg":176.42716160083023,"covered":true,"flown":true},"covered":20,"unflyable":0,"reason":null},{"lateDays":30,"p50":{"deltaVMps":382.3433319225091,"propellantKg":176.64623236577427,"covered":true,"flown":true},"p95":{"deltaVMps":382.991447712452,"propellantKg":176.95723662323826,"covered":true,"flown":true},"covered":20,"unflyable":0,"reason":null},{"lateDays":90,"p50":{"deltaVMps":381.9348306204216,"propellantKg":176.44602071325403,"covered":true,"flown":true},"p95":{"deltaVMps":383.8423774542848,"propellantKg":177.37667026203576,"covered":true,"flown":true},"covered":20,"unflyable":0,"reason":null},{"lateDays":180,"p50":{"deltaVMps":473.0651793827277,"propellantKg":221.13908457820048,"covered":false,"flown":true},"p95":{"deltaVMps":482.2153537957883,"propellantKg":225.69928024972933,"covered":false,"flown":true},"covered":0,"unflyable":0,"reason":null}]}]}');


--
-- Data for Name: plan_sweep; Type: TABLE DATA; Schema: planner; Owner: kessler
--

INSERT INTO planner.plan_sweep VALUES ('2c75ec1befb75bba', '88e90364b511e21e', '"kits"', 'max_kits', '2');
INSERT INTO planner.plan_sweep VALUES ('67ab86ab64682760', '88e90364b511e21e', '"kits"', 'max_kits', '1');


--
-- Data for Name: contest; Type: TABLE DATA; Schema: validator; Owner: kessler
--

INSERT INTO validator.contest VALUES ('e0daa97f65511a4f', 'Stages', '24e5b81c79dd11e797ecfb1e697194c6', 1798777804985, 4922899200000, 45, 55, 6, 360, 'version: 1
model: earth
solar_activity: mean
dry_mass_kg: 1200
max_propellant_kg: 1500
kit_mass_kg: 150
max_kits: 4
isp_s: 320
duty_cycle: 0.9
thrust_in_eclipse: false
drag_area_m2: 10
window_start: 2028-06-01
window_end: 2029-09-01
min_stay_days: 30
max_leg_days: 365
mission_gap_days: 30
concurrent_missions: 10
min_altitude_km: 450
max_dsm_per_leg: 5
launch_altitude_km: 500
proximity_dv_mps: 20
removal: kit
handover_days: 5
disposal_perigee_km: 300
dv_margin: 0.1
base_cost_meur: 55
alpha_meur_per_kg2: 2.0E-6
unremoved_cost_meur: 60
max_launches: 1
');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: validator; Owner: kessler
--

INSERT INTO validator.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"validator"', NULL, 'kessler', '2027-01-01 04:29:06.324588', 0, true);
INSERT INTO validator.flyway_schema_history VALUES (1, '0.1', '', 'SQL', 'db/kit/V0.1.sql', -955332834, 'kessler', '2027-01-01 04:29:06.875739', 43, true);
INSERT INTO validator.flyway_schema_history VALUES (2, '1', '', 'SQL', 'db/validator/V1.sql', -266920626, 'kessler', '2027-01-01 04:29:07.301774', 163, true);


--
-- Data for Name: idempotency_key; Type: TABLE DATA; Schema: validator; Owner: kessler
--



--
-- Data for Name: score_point; Type: TABLE DATA; Schema: validator; Owner: kessler
--

INSERT INTO validator.score_point VALUES ('b8f0f37b1c07f5c3', 0, 1798777805142, 360, 0, 0);
INSERT INTO validator.score_point VALUES ('b8f0f37b1c07f5c3', 1, 1798777805374, 285.4767631745691, 1, 2);


--
-- Data for Name: submission; Type: TABLE DATA; Schema: validator; Owner: kessler
--

INSERT INTO validator.submission VALUES ('691eb70894a8bf58', 'b8f0f37b1c07f5c3', 1, 'mission-01.json', 1798777805374, 45.00000000124515, '', 'accepted', '{"formatVersion":1,"value":{"status":"accepted","reason":"","failures":[],"summary":{"fingerprint":"bd011584bd627f3214a0908d277c4f2b40bf23ac4f07814ce666c49c93112a4b","startMjd2000":10381.5125095,"endMjd2000":10671.487599326574,"debrisIds":[90004,90002],"arrivalLines":[9,27],"legDeltaVsMps":[13.200920296192688],"deltaVMps":368.52531413634284,"launchMassKg":1688.2433682724068,"baseCostMeur":45.00000000124515,"massCostMeur":0.47676317332397,"worstMissM":0.008426882195996114,"worstMissMps":4.740037241257631E-6}}}', '{"format":"kessler-mission","version":1,"kits":2,"ispS":320.0,"thrustN":0.0,"segments":[
{"kind":"burn","phase":"launch","object":90004,"mjd2000":10381.5125095,"positionM":[2510397.828709477,3953962.7103451155,-5041203.904180749],"velocityMps":[-466.6702173423055,6088.455124047358,4538.731804026814],"massKg":1688.2433682724068,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[-3.514726936617528E-5,5.3621972305999576E-5,-7.413697159778866E-8]},
{"kind":"coast","phase":"launch","object":90004,"mjd2000":10381.5125095,"positionM":[2510397.828709477,3953962.7103451155,-5041203.904180749],"velocityMps":[-466.67025248957486,6088.455177669331,4538.731803952677],"massKg":1688.243333780298,"towedKg":0.0,"makeUpMps":4.333456972795283E-5},
{"kind":"burn","phase":"launch","object":90004,"mjd2000":10381.52484479341,"positionM":[570144.9534266749,6599295.031334198,1869304.7672005564],"velocityMps":[-2743.948515460247,-1716.202807453803,6889.295956269069],"massKg":1688.2433104672598,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[-29.46824436277166,-17.982554643267758,72.67881399940988]},
{"kind":"coast","phase":"launch","object":90004,"mjd2000":10381.52484479341,"positionM":[570144.9534266749,6599295.031334198,1869304.7672005564],"velocityMps":[-2773.4167598230188,-1734.1853620970708,6961.974770268479],"massKg":1645.5073304735738,"towedKg":0.0,"makeUpMps":3.886696870659343E-4},
{"kind":"burn","phase":"launch","object":90004,"mjd2000":10381.900531772018,"positionM":[-185583.47044809276,-6443226.861241881,-3157521.9853848615],"velocityMps":[2772.795939180975,2973.8363245806972,-6152.378659074133],"massKg":1645.507126670931,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[28.41184505533015,31.553511147993735,-63.9603578967629]},
{"kind":"coast","phase":"launch","object":90004,"mjd2000":10381.900531772018,"positionM":[-185583.47044809276,-6443226.861241881,-3157521.9853848615],"velocityMps":[2801.207784236305,3005.389835728691,-6216.3390169708955],"massKg":1605.7399473476123,"towedKg":0.0,"makeUpMps":6.559999417070128E-6},
{"kind":"burn","phase":"launch","object":90004,"mjd2000":10381.9500095,"positionM":[-2572812.784226478,-1110360.5648094707,6636574.961197737],"velocityMps":[-921.0383567250975,-7195.918547605446,-1547.8891288892307],"massKg":1605.7399439909445,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[-1.8554308387214178,-14.400065002499105,-2.9794167796590045]},
{"kind":"stay","phase":"stay","object":90004,"mjd2000":10381.9500095,"positionM":[-2572812.784226478,-1110360.5648094707,6636574.961197737],"velocityMps":[-922.8937875638189,-7210.318612607945,-1550.8685456688897],"massKg":1598.1737753180644,"towedKg":0.0,"makeUpMps":20.0},
{"kind":"burn","phase":"transfer","object":90002,"mjd2000":10411.989668910262,"positionM":[4218280.02121322,-969103.1335256626,-5743969.339295385],"velocityMps":[5771.072605748452,2828.901183193092,3761.351571195682],"massKg":1438.0206406109014,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[-1.2973412383112407E-4,-7.014656978943375E-5,-9.032262779778279E-5]},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10411.989668910262,"positionM":[4218280.02121322,-969103.1335256626,-5743969.339295385],"velocityMps":[5771.072476014328,2828.9011130465224,3761.3514808730542],"massKg":1438.0205613607318,"towedKg":0.0,"makeUpMps":0.0024910462990416784},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10440.679434474772,"positionM":[2212045.7882408034,1076677.140996994,6779879.224567391],"velocityMps":[-4882.094627501618,5546.640059202908,713.4464801342849],"massKg":1438.0194198603292,"towedKg":0.0,"makeUpMps":0.0024626171375206397},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10469.369200039282,"positionM":[-72173.19091879607,5280786.495308051,-4882337.706306514],"velocityMps":[-3256.28080851564,-4574.2434929186375,-4893.9356716028105],"massKg":1438.0182913882345,"towedKg":0.0,"makeUpMps":0.0028724908542918587},
{"kind":"burn","phase":"transfer","object":90002,"mjd2000":10498.058965603792,"positionM":[-6959676.284377107,-1668544.035196971,915717.6511271286],"velocityMps":[1437.3662662052038,-2173.6000267070403,6956.809898769642],"massKg":1438.0169750963241,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[0.3162569257713792,2.4761876840595782,3.9467349358841846]},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10498.058965603792,"positionM":[-6959676.284377107,-1668544.035196971,915717.6511271286],"velocityMps":[1437.6825231309751,-2171.123839022981,6960.756633705526],"massKg":1435.8786163326517,"towedKg":0.0,"makeUpMps":3.797060720190851E-6},
{"kind":"burn","phase":"transfer","object":90002,"mjd2000":10498.094231007612,"positionM":[6950568.953558172,1659830.6360399537,-922955.8234250827],"velocityMps":[-1444.8511091346636,2174.05908162057,-6969.236254938909],"massKg":1435.8786145952727,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[0.45471376257774326,-1.236585523464584,0.4907636765958548]},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10498.094231007612,"positionM":[6950568.953558172,1659830.6360399537,-922955.8234250827],"velocityMps":[-1444.3963953720859,2172.822496097105,-6968.745491262313],"massKg":1435.2354435721277,"towedKg":0.0,"makeUpMps":0.0034369762062149587},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10526.75214033705,"positionM":[-4671859.24885236,3149015.3105029305,4495101.537500768],"velocityMps":[1761.5770678609656,-4933.162131024803,5276.923941566524],"massKg":1435.2338716581176,"towedKg":0.0,"makeUpMps":0.0036278958277510625},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10555.410049666489,"positionM":[1457187.7862192467,-2563378.5606434494,-6578578.785675555],"velocityMps":[3143.9355566286495,6478.718156965055,-1827.4762482685678],"massKg":1435.2322124281675,"towedKg":0.0,"makeUpMps":0.003199916967011041},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10584.067958995927,"positionM":[-2583250.1281850724,1880278.8707155536,6457384.500061392],"velocityMps":[-6867.860250236983,-1775.4043269007702,-2225.318498526289],"massKg":1435.2307489373327,"towedKg":0.0,"makeUpMps":0.00270066535936286},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10612.725868325366,"positionM":[2296194.785103703,-5389353.652799168,-4194770.669796335],"velocityMps":[4302.938363070265,-2478.1219133066274,5538.308309212482],"massKg":1435.2295137817564,"towedKg":0.0,"makeUpMps":0.0025933010942019046},
{"kind":"burn","phase":"transfer","object":90002,"mjd2000":10641.383777654804,"positionM":[3029585.1151709915,6522434.201145087,529771.8299018096],"velocityMps":[-1990.0909493601284,1491.8110986455335,-7006.927986568826],"massKg":1435.2283277304766,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[3.447360882777706,-0.562662845998853,-5.6925621447804176]},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10641.383777654804,"positionM":[3029585.1151709915,6522434.201145087,529771.8299018096],"velocityMps":[-1986.6435884773507,1491.2484357995347,-7012.620548713607],"massKg":1432.1770225280818,"towedKg":0.0,"makeUpMps":3.1537429053806037E-6},
{"kind":"burn","phase":"transfer","object":90002,"mjd2000":10641.419087205668,"positionM":[-3040368.9959726767,-6530892.19905649,-521519.071839778],"velocityMps":[1984.5010214100573,-1485.0348485084246,7001.883143280115],"massKg":1432.1770210887785,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[-0.3572934043526079,0.21429457312703404,-0.1593184227432032]},
{"kind":"coast","phase":"transfer","object":90002,"mjd2000":10641.419087205668,"positionM":[-3040368.9959726767,-6530892.19905649,-521519.071839778],"velocityMps":[1984.1437280057048,-1484.8205539352975,7001.723824857372],"massKg":1431.973466239627,"towedKg":0.0,"makeUpMps":2.530767848734373E-6},
{"kind":"burn","phase":"transfer","object":90002,"mjd2000":10641.447798276991,"positionM":[3600735.701105247,4621631.944577645,4203762.749602642],"velocityMps":[87.17819123832521,4964.41232268667,-5536.08759343184],"massKg":1431.9734650848009,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[4.605275648827956E-6,7.887190804467537E-6,-2.7319374567014165E-6]},
{"kind":"stay","phase":"stay","object":90002,"mjd2000":10641.447798276991,"positionM":[3600735.701105247,4621631.944577645,4203762.749602642],"velocityMps":[87.17819584360086,4964.412330573861,-5536.087596163778],"massKg":1431.9734607347127,"towedKg":0.0,"makeUpMps":20.0},
{"kind":"coast","phase":"disposal","object":90002,"mjd2000":10671.447798376992,"positionM":[3581183.449912737,-1869736.792665327,5970034.6668621525],"velocityMps":[6442.134520437941,1515.1123069695213,-3390.1634755637747],"massKg":1272.876190044591,"towedKg":0.0,"makeUpMps":4.574847182596882E-6},
{"kind":"burn","phase":"disposal","object":90002,"mjd2000":10671.487599326574,"positionM":[-5745178.051276052,1157583.682866452,-4220185.157890341],"velocityMps":[-4486.504554369765,-2137.0071527494606,5516.87682627638],"massKg":1272.8761881889582,"towedKg":0.0,"makeUpMps":0.0,"deltaVMps":[86.55531133793184,41.22793528816558,-106.433635701157]},
{"kind":"end","phase":"disposal","object":90002,"mjd2000":10671.487599326574,"positionM":[-5745178.051276052,1157583.682866452,-4220185.157890341],"velocityMps":[-4399.949243031833,-2095.779217461295,5410.443190575223],"massKg":1216.0790616090626,"towedKg":0.0,"makeUpMps":0.0}
]}
');


--
-- Data for Name: team; Type: TABLE DATA; Schema: validator; Owner: kessler
--

INSERT INTO validator.team VALUES ('b8f0f37b1c07f5c3', 'e0daa97f65511a4f', 'Blue team', 'blue team', 'ec3153915a0c4138c05d82cae001155e1969c284e6ea8e09db587f1f67d2971b', 1, 1, 1);


--
-- Name: catalogue catalogue_pkey; Type: CONSTRAINT; Schema: ephemeris; Owner: kessler
--

ALTER TABLE ONLY ephemeris.catalogue
    ADD CONSTRAINT catalogue_pkey PRIMARY KEY (hash);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: ephemeris; Owner: kessler
--

ALTER TABLE ONLY ephemeris.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: idempotency_key idempotency_key_pkey; Type: CONSTRAINT; Schema: ephemeris; Owner: kessler
--

ALTER TABLE ONLY ephemeris.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (scope, client_key);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: idempotency_key idempotency_key_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (scope, client_key);


--
-- Name: plan_best plan_best_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_best
    ADD CONSTRAINT plan_best_pkey PRIMARY KEY (plan_id);


--
-- Name: plan_checkpoint plan_checkpoint_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_checkpoint
    ADD CONSTRAINT plan_checkpoint_pkey PRIMARY KEY (plan_id);


--
-- Name: plan_history plan_history_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_history
    ADD CONSTRAINT plan_history_pkey PRIMARY KEY (plan_id, elapsed_seconds, kind, cost_meur);


--
-- Name: plan_input plan_input_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_input
    ADD CONSTRAINT plan_input_pkey PRIMARY KEY (plan_id);


--
-- Name: plan plan_number_key; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan
    ADD CONSTRAINT plan_number_key UNIQUE (number);


--
-- Name: plan plan_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan
    ADD CONSTRAINT plan_pkey PRIMARY KEY (id);


--
-- Name: plan_stress plan_stress_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_stress
    ADD CONSTRAINT plan_stress_pkey PRIMARY KEY (plan_id);


--
-- Name: plan_sweep plan_sweep_pkey; Type: CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_sweep
    ADD CONSTRAINT plan_sweep_pkey PRIMARY KEY (plan_id);


--
-- Name: contest contest_pkey; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.contest
    ADD CONSTRAINT contest_pkey PRIMARY KEY (id);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: idempotency_key idempotency_key_pkey; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (scope, client_key);


--
-- Name: score_point score_point_pkey; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.score_point
    ADD CONSTRAINT score_point_pkey PRIMARY KEY (team_id, number);


--
-- Name: submission submission_pkey; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.submission
    ADD CONSTRAINT submission_pkey PRIMARY KEY (id);


--
-- Name: submission submission_team_id_number_key; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.submission
    ADD CONSTRAINT submission_team_id_number_key UNIQUE (team_id, number);


--
-- Name: team team_contest_id_name_key_key; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.team
    ADD CONSTRAINT team_contest_id_name_key_key UNIQUE (contest_id, name_key);


--
-- Name: team team_pkey; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.team
    ADD CONSTRAINT team_pkey PRIMARY KEY (id);


--
-- Name: team team_token_sha256_key; Type: CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.team
    ADD CONSTRAINT team_token_sha256_key UNIQUE (token_sha256);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: ephemeris; Owner: kessler
--

CREATE INDEX flyway_schema_history_s_idx ON ephemeris.flyway_schema_history USING btree (success);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: planner; Owner: kessler
--

CREATE INDEX flyway_schema_history_s_idx ON planner.flyway_schema_history USING btree (success);


--
-- Name: plan_by_state; Type: INDEX; Schema: planner; Owner: kessler
--

CREATE INDEX plan_by_state ON planner.plan USING btree (state, number);


--
-- Name: plan_sweep_by_sweep; Type: INDEX; Schema: planner; Owner: kessler
--

CREATE INDEX plan_sweep_by_sweep ON planner.plan_sweep USING btree (sweep_id);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: validator; Owner: kessler
--

CREATE INDEX flyway_schema_history_s_idx ON validator.flyway_schema_history USING btree (success);


--
-- Name: submission_by_status; Type: INDEX; Schema: validator; Owner: kessler
--

CREATE INDEX submission_by_status ON validator.submission USING btree (status, team_id);


--
-- Name: plan_best plan_best_plan_id_fkey; Type: FK CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_best
    ADD CONSTRAINT plan_best_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES planner.plan(id);


--
-- Name: plan_checkpoint plan_checkpoint_plan_id_fkey; Type: FK CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_checkpoint
    ADD CONSTRAINT plan_checkpoint_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES planner.plan(id);


--
-- Name: plan_history plan_history_plan_id_fkey; Type: FK CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_history
    ADD CONSTRAINT plan_history_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES planner.plan(id);


--
-- Name: plan_input plan_input_plan_id_fkey; Type: FK CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_input
    ADD CONSTRAINT plan_input_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES planner.plan(id);


--
-- Name: plan_stress plan_stress_plan_id_fkey; Type: FK CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_stress
    ADD CONSTRAINT plan_stress_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES planner.plan(id) ON DELETE CASCADE;


--
-- Name: plan_sweep plan_sweep_plan_id_fkey; Type: FK CONSTRAINT; Schema: planner; Owner: kessler
--

ALTER TABLE ONLY planner.plan_sweep
    ADD CONSTRAINT plan_sweep_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES planner.plan(id) ON DELETE CASCADE;


--
-- Name: score_point score_point_team_id_fkey; Type: FK CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.score_point
    ADD CONSTRAINT score_point_team_id_fkey FOREIGN KEY (team_id) REFERENCES validator.team(id);


--
-- Name: submission submission_team_id_fkey; Type: FK CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.submission
    ADD CONSTRAINT submission_team_id_fkey FOREIGN KEY (team_id) REFERENCES validator.team(id);


--
-- Name: team team_contest_id_fkey; Type: FK CONSTRAINT; Schema: validator; Owner: kessler
--

ALTER TABLE ONLY validator.team
    ADD CONSTRAINT team_contest_id_fkey FOREIGN KEY (contest_id) REFERENCES validator.contest(id);


--
-- PostgreSQL database dump complete
--

\unrestrict Zt4sWDxsMVleJcbrmh07WeDOabO7bP8zgZeCyP2VWJl2vjj9SdHzs3JbVYuYN9t

