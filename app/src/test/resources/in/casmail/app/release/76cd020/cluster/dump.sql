--
-- PostgreSQL database dump
--

\restrict 21c3ViCUbqkie6SA10Vd7tIsFFagzIF1z5bewLhP6bhN872t4z6lXPgZd4MbLR0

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

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: addresses; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.addresses (
    id text NOT NULL,
    tenant text NOT NULL,
    local_part text NOT NULL,
    token_id text,
    callback_url text,
    allowed_sources text NOT NULL,
    reference text,
    metadata text NOT NULL,
    paused boolean NOT NULL,
    require_dkim boolean NOT NULL,
    pdf_passwords bytea NOT NULL,
    webhook_secret bytea NOT NULL,
    previous_secret bytea,
    previous_secret_until bigint,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    last_mail_at bigint NOT NULL,
    expires_at bigint,
    last_received_at bigint DEFAULT 0 NOT NULL,
    last_event_at bigint DEFAULT 0 NOT NULL,
    last_event_number bigint DEFAULT 0 NOT NULL,
    files_at_most bigint DEFAULT 0 NOT NULL
);


--
-- Name: alias_owners; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alias_owners (
    alias text NOT NULL,
    tenant text NOT NULL
);


--
-- Name: api_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_keys (
    id text NOT NULL,
    tenant text NOT NULL,
    key_hash text NOT NULL,
    masked text NOT NULL,
    operator boolean NOT NULL,
    created_at bigint NOT NULL,
    revoked_at bigint
);


--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
    address_id text NOT NULL,
    number bigint NOT NULL,
    happened_at bigint NOT NULL,
    type text NOT NULL,
    reason text,
    detail text NOT NULL,
    fields text NOT NULL
);


--
-- Name: files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.files (
    id text NOT NULL,
    address_id text NOT NULL,
    mail_id text NOT NULL,
    place_in_mail integer NOT NULL,
    forwarded_by text NOT NULL,
    original_filename text,
    cas_type text NOT NULL,
    sender_email text NOT NULL,
    verification text NOT NULL,
    sha256 text NOT NULL,
    size bigint NOT NULL,
    accepted_at bigint NOT NULL,
    received_at bigint,
    expires_at bigint,
    parse_status text NOT NULL,
    parse_error text,
    summary text,
    reconciled boolean DEFAULT false NOT NULL,
    guesses integer DEFAULT 0 NOT NULL,
    guesses_until bigint DEFAULT 0 NOT NULL
);


--
-- Name: flyway_schema_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flyway_schema_history (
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


--
-- Name: holdings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.holdings (
    file_id text NOT NULL,
    content bytea NOT NULL
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    name text NOT NULL,
    value text NOT NULL
);


--
-- Name: jobs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.jobs (
    id text NOT NULL,
    kind text NOT NULL,
    address_id text NOT NULL,
    mail_id text NOT NULL,
    lane text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    due_at bigint NOT NULL,
    claim text
);


--
-- Name: qrtz_blob_triggers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_blob_triggers (
    sched_name character varying(120) NOT NULL,
    trigger_name character varying(200) NOT NULL,
    trigger_group character varying(200) NOT NULL,
    blob_data bytea
);


--
-- Name: qrtz_calendars; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_calendars (
    sched_name character varying(120) NOT NULL,
    calendar_name character varying(200) NOT NULL,
    calendar bytea NOT NULL
);


--
-- Name: qrtz_cron_triggers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_cron_triggers (
    sched_name character varying(120) NOT NULL,
    trigger_name character varying(200) NOT NULL,
    trigger_group character varying(200) NOT NULL,
    cron_expression character varying(120) NOT NULL,
    time_zone_id character varying(80)
);


--
-- Name: qrtz_fired_triggers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_fired_triggers (
    sched_name character varying(120) NOT NULL,
    entry_id character varying(95) NOT NULL,
    trigger_name character varying(200) NOT NULL,
    trigger_group character varying(200) NOT NULL,
    instance_name character varying(200) NOT NULL,
    fired_time bigint NOT NULL,
    sched_time bigint NOT NULL,
    priority integer NOT NULL,
    state character varying(16) NOT NULL,
    job_name character varying(200),
    job_group character varying(200),
    is_nonconcurrent boolean,
    requests_recovery boolean
);


--
-- Name: qrtz_job_details; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_job_details (
    sched_name character varying(120) NOT NULL,
    job_name character varying(200) NOT NULL,
    job_group character varying(200) NOT NULL,
    description character varying(250),
    job_class_name character varying(250) NOT NULL,
    is_durable boolean NOT NULL,
    is_nonconcurrent boolean NOT NULL,
    is_update_data boolean NOT NULL,
    requests_recovery boolean NOT NULL,
    job_data bytea
);


--
-- Name: qrtz_locks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_locks (
    sched_name character varying(120) NOT NULL,
    lock_name character varying(40) NOT NULL
);


--
-- Name: qrtz_paused_trigger_grps; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_paused_trigger_grps (
    sched_name character varying(120) NOT NULL,
    trigger_group character varying(200) NOT NULL
);


--
-- Name: qrtz_scheduler_state; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_scheduler_state (
    sched_name character varying(120) NOT NULL,
    instance_name character varying(200) NOT NULL,
    last_checkin_time bigint NOT NULL,
    checkin_interval bigint NOT NULL
);


--
-- Name: qrtz_simple_triggers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_simple_triggers (
    sched_name character varying(120) NOT NULL,
    trigger_name character varying(200) NOT NULL,
    trigger_group character varying(200) NOT NULL,
    repeat_count bigint NOT NULL,
    repeat_interval bigint NOT NULL,
    times_triggered bigint NOT NULL
);


--
-- Name: qrtz_simprop_triggers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_simprop_triggers (
    sched_name character varying(120) NOT NULL,
    trigger_name character varying(200) NOT NULL,
    trigger_group character varying(200) NOT NULL,
    str_prop_1 character varying(512),
    str_prop_2 character varying(512),
    str_prop_3 character varying(512),
    int_prop_1 integer,
    int_prop_2 integer,
    long_prop_1 bigint,
    long_prop_2 bigint,
    dec_prop_1 numeric(13,4),
    dec_prop_2 numeric(13,4),
    bool_prop_1 boolean,
    bool_prop_2 boolean
);


--
-- Name: qrtz_triggers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.qrtz_triggers (
    sched_name character varying(120) NOT NULL,
    trigger_name character varying(200) NOT NULL,
    trigger_group character varying(200) NOT NULL,
    job_name character varying(200) NOT NULL,
    job_group character varying(200) NOT NULL,
    description character varying(250),
    next_fire_time bigint,
    prev_fire_time bigint,
    priority integer,
    trigger_state character varying(16) NOT NULL,
    trigger_type character varying(8) NOT NULL,
    start_time bigint NOT NULL,
    end_time bigint,
    calendar_name character varying(200),
    misfire_instr smallint,
    job_data bytea
);


--
-- Name: receipts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.receipts (
    address_id text NOT NULL,
    fingerprint text NOT NULL,
    accepted_at bigint NOT NULL
);


--
-- Name: usage_log; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.usage_log (
    id text NOT NULL,
    tenant text NOT NULL,
    request_id text NOT NULL,
    feature text NOT NULL,
    path text NOT NULL,
    status_code integer NOT NULL,
    millicredits bigint NOT NULL,
    used_at bigint NOT NULL
);


--
-- Data for Name: addresses; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.addresses VALUES ('ie_1be638aa71a4', 'default', 'asha-cas', NULL, 'http://127.0.0.1:42447/hook', '["cams","nsdl"]', 'user-1', '{"name":"आशा"}', false, false, '\xfd0d87ad07b45e810e86b700490fafbfefbdd4e9bcfd7b7ea9da47e39fec67b4522feaaf07f1265d13a4', '\xe98c2eef646ec0c0ebb40ee7872aee405237cf13d86b0ab54e5b7dd0ed61612f0c3f9ac04a85e65461bfd2f59041bd2e58e4d5b1b7b48c7b6fac1d4718b59e5857c5', '\x759769aedd7ad5cb2cb99bc423469b6121613b7bb368b07ba98b5e4f26f86e957c8a899fbb642fc24e8736680028166154ab17364b1533c67ea3c9a711ad38786323', 1772445600000000, 1772359200000000, 1772359200000000, 1772359200000000, NULL, 1772359200000000, 1772359200000002, 3, 1);
INSERT INTO public.addresses VALUES ('ie_59cd4ee0e1d7', 'default', 'ie_59cd4ee0e1d7', NULL, NULL, '[]', 'user-2', '{}', false, false, '\x3cd23dd462288d42879af71b8ef1767bf7a25bc84478cfafcab90b14d759', '\x42142c3353c7c65755d65b4f6a28dcbbc924450cd7ac6cb87e5e835078deb968986b70a17d885c63e74e549b138ca3bd59f32e63c2add5b31ed3b83a1e8dca4c92e1', NULL, NULL, 1772359200000000, 1772359200000000, 1772359200000000, 1772361000000000, 1772359200000000, 1772359200000000, 1, 1);
INSERT INTO public.addresses VALUES ('ie_bd99e38253dc', 'other', 'ie_bd99e38253dc', NULL, NULL, '[]', 'theirs', '{}', false, false, '\xab833052477e75173498eb7607b9d469c1834f8de722933fca63ee19e3fc', '\xf08ea6cbcbf46ffb3d8af24f5e4d50acd6c1be341d7acc5f7aebdbd4568a9a0e4dc51735393a8b4ca8eb242fb30a5445644a16782d9c7ce0fd2a11c5b0ee1acb072e', NULL, NULL, 1772359200000000, 1772359200000000, 1772359200000000, 1772361000000000, 0, 0, 0, 0);
INSERT INTO public.addresses VALUES ('ie_22d45d83ebca', 'default', 'ie_22d45d83ebca', NULL, NULL, '[]', NULL, '{}', false, false, '\x0558eee38157841e108b986fb84ba98e8402aa676a4ca814fca1a60f9438f77b98cba767b1af7d42f63f', '\xc47469f12212e2caee382ab32c56857249cf55617c865b456ab0b633999154d4921eb8f03dd25c0088ad17200df0902844c1d5748aa06c483c2c7cbf7caf2d4ce816', NULL, NULL, 1772359200000000, 1772359200000000, 1772359201000000, 1772361000000000, 0, 1772359201000000, 1, 1);


--
-- Data for Name: alias_owners; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.alias_owners VALUES ('asha-cas', 'default');


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_keys VALUES ('key_1bc0cc5328d1', 'default', 'b91af764f0984274e24619880f50f7d06cf7323a2760ed6e62b5be65d43aff9e', 'sk_t****6789', true, 1772359200000000, NULL);
INSERT INTO public.api_keys VALUES ('key_2cba62b5c1b6', 'other', '9a1ed635304ff93aefcdcc7aaea7b8c524145a9fce575afecf9bfe73e618796a', 'sk_b****35d3', false, 1772359200000000, NULL);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('ie_1be638aa71a4', 1, 1772359200000000, 'accepted', NULL, 'Accepted a mail with one PDF.', '{"forwarded_by":"asha@example.org","sender_email":"donotreply@camsonline.com","message_ids":["att_069a40e20cfbf81c3adacc2571111"]}');
INSERT INTO public.events VALUES ('ie_1be638aa71a4', 2, 1772359200000001, 'webhook_attempt', NULL, 'The receiver answered 500.', '{"webhook_id":"msg_069a40e208dfb755f2281bd0779ea","message_ids":["att_069a40e20cfbf81c3adacc2571111"],"attempt":1,"outcome":"retrying","status_code":500,"next_attempt_at":"2026-03-01T10:10:50Z"}');
INSERT INTO public.events VALUES ('ie_1be638aa71a4', 3, 1772359200000002, 'rejected', 'source_not_allowed', 'This address does not take statements from that issuer. Please forward your statement from CAMS or NSDL. The sender found was ecas@cdslstatement.com.', '{"sender_email":"ecas@cdslstatement.com"}');
INSERT INTO public.events VALUES ('ie_59cd4ee0e1d7', 1, 1772359200000000, 'accepted', NULL, 'Accepted a mail with one PDF.', '{"forwarded_by":"asha@example.org","sender_email":"donotreply@camsonline.com","message_ids":["att_069a40e204cf62738ee29e93b2797"]}');
INSERT INTO public.events VALUES ('ie_22d45d83ebca', 1, 1772359201000000, 'accepted', NULL, 'Accepted a mail with one PDF.', '{"forwarded_by":"asha@example.org","sender_email":"donotreply@camsonline.com","message_ids":["att_069a40e21ff4abe833b67f5c588b6"]}');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files VALUES ('att_069a40e20cfbf81c3adacc2571111', 'ie_1be638aa71a4', 'mail_069a40e208dfb755f2281bd0779ea', 0, 'asha@example.org', 'statement.pdf', 'cams', 'donotreply@camsonline.com', 'body', '589c81e811ab065ec5eebbac238d0d744c8df2e0a9cdd00f36617f8125a54650', 8672, 1772359200000000, 1772359200000000, 1772532000000000, 'PARSED', NULL, '{"total_value":407367.56,"accounts":{"demat":{"count":0,"total_value":0},"mutual_funds":{"count":3,"total_value":407367.56},"insurance":{"count":0,"total_value":0},"nps":{"count":0,"total_value":0}}}', true, 0, 0);
INSERT INTO public.files VALUES ('att_069a40e204cf62738ee29e93b2797', 'ie_59cd4ee0e1d7', 'mail_069a40e20c1f5089c72c3168b21cb', 0, 'asha@example.org', 'statement.pdf', 'cams', 'donotreply@camsonline.com', 'body', '589c81e811ab065ec5eebbac238d0d744c8df2e0a9cdd00f36617f8125a54650', 8672, 1772359200000000, 1772359200000000, NULL, 'PASSWORD_REQUIRED', 'This PDF needs a password, and the address has no pdf_passwords.', NULL, false, 0, 0);
INSERT INTO public.files VALUES ('att_069a40e21ff4abe833b67f5c588b6', 'ie_22d45d83ebca', 'mail_069a40e2119f910f4b5e38920a552', 0, 'asha@example.org', 'cas.pdf', 'cams', 'donotreply@camsonline.com', 'body', '589c81e811ab065ec5eebbac238d0d744c8df2e0a9cdd00f36617f8125a54650', 8672, 1772359201000000, NULL, NULL, 'PENDING', NULL, NULL, false, 0, 0);


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'initial', 'SQL', 'V1__initial.sql', 563969689, 'postgres', '2026-12-20 06:59:25.839229', 64, true);


--
-- Data for Name: holdings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.holdings VALUES ('att_069a40e20cfbf81c3adacc2571111', '\xb7129f2b068592a62774a5581fd7094194331002dcecdbbe6f2c95851f98332b29b56ca4bb52f447715d74cf103c229b61ce235be7efb20f31838ed94d4663e0cbe8a0a6072d0be385f178c46f62a75c8edf5f0cd3e66995caea42d73509d9b0dfc6f9a6c6eef0dd7b3204f381c423a88d8e12e8c7e72ac809f4ec921185a5d0e34f593207911cada05a86f3da98bbe701e2d550574ac1d184dff9c539c682a2db7da895d5f1b06c04d7a77b9f36fc9ca38f9380754292db7362fff05322baa221c4d8ea47c807ad70895c5e12a00c527ad995fe61ad23e8abe1b005b4a828938499edf49e4b9b391f04fb410baf2b9daffa1671a069d5efd7cc125bae70e8b15aa27792d825de2bfd37df12c752ff1666d6ca5d5e4db5dfbbd43c689b6a47940e546b58559e167e0a4cb3cc43a10fb48d581e5fe05714ee22c267d3674d8402abd329762e4e686fa050070f8425a385be543c56021641bec14ec1c24fc485ddd8c59d365e381bbaf5bbe658977aee71a8cf1b4e27e10e5473d912121492edc1b2ac93d511dc4567467b7ba12e0e5ed33e1eb24f530e33f62cf2abc3ec594f876da8509a06c647ed06d29f3de2222906b5abe0cac438d5c5f68d4231fcdce665e097db2e28f89a647860f8a734fd4af7f79964b674e5d307e47a13299b4f7a0b4ae1e6eea5123692a2f38a5f3b580554a5139f0c1075c19e882a18ad2418bdf5fce7ea4ffd22bbc1d4212df866db8c54e4b8c6f524876c0f513f9e30f4b0a1291af58d943ab6f85839b0738a1df15b2d8c7687cdd07ebcaa053f1135d922216b62291f34b319c392f0c9b231b25cdddb9cb4f0926076998032b0e77738cb39ffba28e74f569348bf6f088620b7a3bb5b64ec24ca62a2477c6be73d338b4a8ee8a53a5a2c2a5fbc3cf6014ee3c52a052a0ccc3f0bc628ce93f85acbfa0589b6534cf230c053b520825bf9d10fb71c10b032383fba4a024e3cf309f869b98ff80676703c65d5522113e31418170e1a42010923e2f657a10a51f00f7b22f1d372884ef6cf09a1296e98476f89eb80bdaacec1dd40724afe058bfefa811e88faada884d09ec9581a030554c9795c17b3dca0f86fc0abb37c8963c02ff1e51185a989eed9c2aa24baf9a5625df98634fabe5c99c587ca77c7bb35163b3b6fc4fafd00e33b4b9bc6800cd957ebc3e4a60e06cca39896b1562f494e6a7a57ebca3a8e8528f6a06116bd679c7237c2497cc3a35989a920e0094079d4441885a06f273c25e37f7dd39e1458388ea06e34e14e03353187fb300a2cb26494498ab7e37513c5de6cd00057bad3e1849a4b8c011bbeb56ccbf900a3301ebb3ce78dfeb92b45586493da07b205a600b12a8c1a829507e71bafd4d70c3448dbd1c807244ac3ffcd85ae7ef2d05d836de6aa3f6f575bb0514450f54492c735bddb41890eb5c116b23ffdf68c330822da04e9e794734c5425ccdf1af823c7c3099e9b1a1d7bfd00beb2a4232378fac5f731af9c267aa8c815a0642d8b4da3c9b4405eac1985f6990c8ea1b1e3f5831d40cdd7e0e7596b4e99dc9880b64b333bc13f2e71333012b74349a20417a779bbf4a4871024715fe05662aeb923404a5df4c3e8e7769d9f32cf38daf6e0820b053442ae713054ce0f02486f822b447f6fb8e83f63033e01ef200ee332db4be3a17021d4d8349a98aebefacd64b8259eeef8eb55cedb7702bb289e1490be042e4a24953eb0e6fc397a432e9e4c8a29148157e16682fcc09f8fdf728a49b16b93dcbbb303d783f7c3f8472d7462108eeff20806821e4ad55882a07a8cfe6751ba85ec7a99deada9a92e2715c72c32962b6bbb6c9d99362899cc1587ccec6e4e55755a9d421a4fc10d03f2fff8855f28915bd1597b900ae34f87215cb3ea322655c6addf111698736ad9b5b3bd67abcbd97b0a91281ffe89d44852df0d96d8b04c09155fe5220fcb412c590f46882c5f77b3fa2db89ea90b3d34716d89f23899c92cab83f3ec54508c172ae9e5e6f6f6242b30b008612633bde507b80152087b2553d75f25df5fdac3d673f61db7be95c3b3415c1a9ef15963ab6805aed15da634c86618335ea194281558c6095f9a70d44297c3ce83c418fceb463639e80f408a4616ed3183fbf22e611945d78e0025b31f5538d6f54ba194a216f0f5d0410564236d8868c3a62d4373615db45580fa540e1a9f6187170439382594ba2fcda804ea6c5309debce4044bcff4864e9fed4e7b5ab1c15dc222b44954f420c389c79d3076211467c0a458823b14a602bc4a002e5bbda82d0a6d6105170f43aa4457db65d4a4d8948f713eec14075be928e7151ca901aabfb5325df967f78f5e95d7705b2d1dbfc7627a94b92ca37282f6e7faee214dff292850a1308fdf49397a70138bddc442544c2d16a4b44ecb2ef6f248f0ae317a3e21d5a73d3b36dbbcfb816bcdda35782571b10736918fb4b779094635d4de80c05ec7d52f00da1fcb0b59ce3ab9ce6635572f3a0b26027e7a139d461c315207b62faeb286ca08ab963bb1324934ac0e00ec0771ba1f4c81b62408f4bbd0af6665bb8e38bf8e11b492c7f9aeb7f8f6eba7c541d3a18f7cf8f7db680f635a831dbd57803bb52104f900b019df09f63f80d791f0172572ea6db458db9e0db7c30ee6bf50a6024e40b5d152b7ae9f3d659dce7f9ed3884fbc7942eef6391dedd3e49c197f3882e29cf8cab344fda34b8408f54cfbdad4bcaf44c4effd96fd1e6f4304dd9e866acac80f371b8d14eb99d287add282d0597f3cf12ae498ecade304cb0a1a8a316e234e3d135e096fa3b4d6f9b4c7d13f74bee6af903ce460137bdf62a400a69d09774b283c1e00be9b295618b8a5f9da4c122cbc8e97145debbb9ace70b4de1f74886af8dc9226571a76b14bc49d9d25c499774eb293cd95f1f8a1e2d5351005aa6ffacc5ac85cd5ef444e0364a9558e9b4d271f9324830ae9680a2e61595c3a078b99b8346f60f3ff0a8c1589f2212ddcb04ab4900fdd5b06d6b5fea0e937d5a11069a3053e1586bac5e072de736101363b09c4eca6ddfefd448dff76d35338a8e206f9628f8393a02da7ce9222bcb088135213cbfd7423796936cf40d1c01748877409be25a5dda0fd05cc8eba8f5f2bf664b9cd109079b747782a70049edeffe057c705031c390afb308975cf41a38e71fa9aa8b7344d21f1145a1c22cbb2ec484851a605d99395a43f4107a99013d344808ca22b92c5031be124b9b99ad67215377aea091130609b4e5d97abd29e79ab3b2fcf484726bff10337f4bf81e92ced4da96d5c8fdb3a661ba5dbf7a411922fd66d83b7b535a7de638cef20e32d2f150f92a70fc09450d4740757016427d757a4adbf14e051085d884f63c522bef65d4497dcd7b51ff9fd1c8f1adf8284f588127c2111cbc0d00a52c33cd04de66fa711efe7410bdb99e05e451900cf386576ac');


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('secret', 'fed3da8c4e73bf25e8785c1d8c5002a1fcffaf894d6f8a49e3f774b0da780224');
INSERT INTO public.installation VALUES ('id', '3d1eeb0ed9fb');
INSERT INTO public.installation VALUES ('blobs', 'the bucket statements');


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.jobs VALUES ('msg_069a40e208dfb755f2281bd0779ea', 'WEBHOOK', 'ie_1be638aa71a4', 'mail_069a40e208dfb755f2281bd0779ea', '127.0.0.1:42447', 1, 1772359850738000, NULL);
INSERT INTO public.jobs VALUES ('job_069a40e217c1fce90803ce10e4084', 'PARSE', 'ie_22d45d83ebca', 'mail_069a40e2119f910f4b5e38920a552', '', 0, 1772359201000000, NULL);


--
-- Data for Name: qrtz_blob_triggers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: qrtz_calendars; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: qrtz_cron_triggers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: qrtz_fired_triggers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: qrtz_job_details; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.qrtz_job_details VALUES ('casmail', 'remove-expired', 'DEFAULT', NULL, 'in.casmail.scheduler.TimedJobs$Run', false, true, false, false, '\x230a2353756e204465632032302030363a35393a32372055544320323032360a');
INSERT INTO public.qrtz_job_details VALUES ('casmail', 'remove-old-records', 'DEFAULT', NULL, 'in.casmail.scheduler.TimedJobs$Run', false, true, false, false, '\x230a2353756e204465632032302030363a35393a32372055544320323032360a');
INSERT INTO public.qrtz_job_details VALUES ('casmail', 'remove-orphans', 'DEFAULT', NULL, 'in.casmail.scheduler.TimedJobs$Run', false, true, false, false, '\x230a2353756e204465632032302030363a35393a32372055544320323032360a');


--
-- Data for Name: qrtz_locks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.qrtz_locks VALUES ('casmail', 'TRIGGER_ACCESS');
INSERT INTO public.qrtz_locks VALUES ('casmail', 'STATE_ACCESS');


--
-- Data for Name: qrtz_paused_trigger_grps; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: qrtz_scheduler_state; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.qrtz_scheduler_state VALUES ('casmail', 'node_566f5b6cb3eb', 1797749967166, 7500);


--
-- Data for Name: qrtz_simple_triggers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.qrtz_simple_triggers VALUES ('casmail', 'remove-expired', 'DEFAULT', -1, 10000, 1);
INSERT INTO public.qrtz_simple_triggers VALUES ('casmail', 'remove-old-records', 'DEFAULT', -1, 600000, 1);
INSERT INTO public.qrtz_simple_triggers VALUES ('casmail', 'remove-orphans', 'DEFAULT', -1, 21600000, 1);


--
-- Data for Name: qrtz_simprop_triggers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: qrtz_triggers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.qrtz_triggers VALUES ('casmail', 'remove-expired', 'DEFAULT', 'remove-expired', 'DEFAULT', NULL, 1797749977108, 1797749967108, 5, 'WAITING', 'SIMPLE', 1797749967108, 0, NULL, 2, '\x');
INSERT INTO public.qrtz_triggers VALUES ('casmail', 'remove-old-records', 'DEFAULT', 'remove-old-records', 'DEFAULT', NULL, 1797750567146, 1797749967146, 5, 'WAITING', 'SIMPLE', 1797749967146, 0, NULL, 2, '\x');
INSERT INTO public.qrtz_triggers VALUES ('casmail', 'remove-orphans', 'DEFAULT', 'remove-orphans', 'DEFAULT', NULL, 1797771567155, 1797749967155, 5, 'WAITING', 'SIMPLE', 1797749967155, 0, NULL, 2, '\x');


--
-- Data for Name: receipts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.receipts VALUES ('ie_1be638aa71a4', 'f7d5f17e040c9e5e5403aea9cc3385caeb414aaf52b4723c4a3029313f7035e5', 1772359200000000);
INSERT INTO public.receipts VALUES ('ie_59cd4ee0e1d7', '1bf25e131ac6a5736b2eb69bb4352185e1afed1d1e20ee0997305bbc9b299ca0', 1772359200000000);
INSERT INTO public.receipts VALUES ('ie_22d45d83ebca', 'ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff', 1772359201000000);


--
-- Data for Name: usage_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.usage_log VALUES ('069a40e207b0080f79caebc894526', 'default', 'req_a473870e222c7ac7fe00e8f3', 'inbound_email', '/v4/inbound-email', 200, 200, 1772359200000000);
INSERT INTO public.usage_log VALUES ('069a40e20842b1a3c136a0fc1d0bb', 'default', 'req_4e02cb16448338d2fdb89648', 'inbound_email', '/v4/inbound-email', 200, 200, 1772359200000000);
INSERT INTO public.usage_log VALUES ('069a40e2183d33b11d7dbae1e6015', 'default', 'req_15036412c9fda7c7d999e4fd', 'inbound_email', '/v4/inbound-email', 200, 200, 1772359201000000);


--
-- Name: addresses addresses_local_part_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.addresses
    ADD CONSTRAINT addresses_local_part_key UNIQUE (local_part);


--
-- Name: addresses addresses_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.addresses
    ADD CONSTRAINT addresses_pkey PRIMARY KEY (id);


--
-- Name: alias_owners alias_owners_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alias_owners
    ADD CONSTRAINT alias_owners_pkey PRIMARY KEY (alias);


--
-- Name: api_keys api_keys_key_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_key_hash_key UNIQUE (key_hash);


--
-- Name: api_keys api_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (address_id, number);


--
-- Name: files files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: holdings holdings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.holdings
    ADD CONSTRAINT holdings_pkey PRIMARY KEY (file_id);


--
-- Name: installation installation_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (name);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);


--
-- Name: qrtz_blob_triggers qrtz_blob_triggers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_blob_triggers
    ADD CONSTRAINT qrtz_blob_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_calendars qrtz_calendars_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_calendars
    ADD CONSTRAINT qrtz_calendars_pkey PRIMARY KEY (sched_name, calendar_name);


--
-- Name: qrtz_cron_triggers qrtz_cron_triggers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_cron_triggers
    ADD CONSTRAINT qrtz_cron_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_fired_triggers qrtz_fired_triggers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_fired_triggers
    ADD CONSTRAINT qrtz_fired_triggers_pkey PRIMARY KEY (sched_name, entry_id);


--
-- Name: qrtz_job_details qrtz_job_details_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_job_details
    ADD CONSTRAINT qrtz_job_details_pkey PRIMARY KEY (sched_name, job_name, job_group);


--
-- Name: qrtz_locks qrtz_locks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_locks
    ADD CONSTRAINT qrtz_locks_pkey PRIMARY KEY (sched_name, lock_name);


--
-- Name: qrtz_paused_trigger_grps qrtz_paused_trigger_grps_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_paused_trigger_grps
    ADD CONSTRAINT qrtz_paused_trigger_grps_pkey PRIMARY KEY (sched_name, trigger_group);


--
-- Name: qrtz_scheduler_state qrtz_scheduler_state_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_scheduler_state
    ADD CONSTRAINT qrtz_scheduler_state_pkey PRIMARY KEY (sched_name, instance_name);


--
-- Name: qrtz_simple_triggers qrtz_simple_triggers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_simple_triggers
    ADD CONSTRAINT qrtz_simple_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_simprop_triggers qrtz_simprop_triggers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_simprop_triggers
    ADD CONSTRAINT qrtz_simprop_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_triggers qrtz_triggers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_triggers
    ADD CONSTRAINT qrtz_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);


--
-- Name: receipts receipts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (address_id, fingerprint);


--
-- Name: usage_log usage_log_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.usage_log
    ADD CONSTRAINT usage_log_pkey PRIMARY KEY (id);


--
-- Name: addresses_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_by_expiry ON public.addresses USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: addresses_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_by_tenant ON public.addresses USING btree (tenant, created_at);


--
-- Name: addresses_by_token; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_by_token ON public.addresses USING btree (token_id) WHERE (token_id IS NOT NULL);


--
-- Name: events_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_age ON public.events USING btree (happened_at);


--
-- Name: files_by_cursor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX files_by_cursor ON public.files USING btree (address_id, received_at);


--
-- Name: files_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX files_by_expiry ON public.files USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: files_by_mail; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX files_by_mail ON public.files USING btree (mail_id);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: idx_qrtz_ft_inst_job_req_rcvry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_ft_inst_job_req_rcvry ON public.qrtz_fired_triggers USING btree (sched_name, instance_name, requests_recovery);


--
-- Name: idx_qrtz_ft_j_g; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_ft_j_g ON public.qrtz_fired_triggers USING btree (sched_name, job_name, job_group);


--
-- Name: idx_qrtz_ft_jg; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_ft_jg ON public.qrtz_fired_triggers USING btree (sched_name, job_group);


--
-- Name: idx_qrtz_ft_t_g; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_ft_t_g ON public.qrtz_fired_triggers USING btree (sched_name, trigger_name, trigger_group);


--
-- Name: idx_qrtz_ft_tg; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_ft_tg ON public.qrtz_fired_triggers USING btree (sched_name, trigger_group);


--
-- Name: idx_qrtz_ft_trig_inst_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_ft_trig_inst_name ON public.qrtz_fired_triggers USING btree (sched_name, instance_name);


--
-- Name: idx_qrtz_j_grp; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_j_grp ON public.qrtz_job_details USING btree (sched_name, job_group);


--
-- Name: idx_qrtz_j_req_recovery; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_j_req_recovery ON public.qrtz_job_details USING btree (sched_name, requests_recovery);


--
-- Name: idx_qrtz_t_c; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_c ON public.qrtz_triggers USING btree (sched_name, calendar_name);


--
-- Name: idx_qrtz_t_g; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_g ON public.qrtz_triggers USING btree (sched_name, trigger_group);


--
-- Name: idx_qrtz_t_j; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_j ON public.qrtz_triggers USING btree (sched_name, job_name, job_group);


--
-- Name: idx_qrtz_t_jg; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_jg ON public.qrtz_triggers USING btree (sched_name, job_group);


--
-- Name: idx_qrtz_t_n_g_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_n_g_state ON public.qrtz_triggers USING btree (sched_name, trigger_group, trigger_state);


--
-- Name: idx_qrtz_t_n_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_n_state ON public.qrtz_triggers USING btree (sched_name, trigger_name, trigger_group, trigger_state);


--
-- Name: idx_qrtz_t_next_fire_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_next_fire_time ON public.qrtz_triggers USING btree (sched_name, next_fire_time);


--
-- Name: idx_qrtz_t_nft_misfire; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_nft_misfire ON public.qrtz_triggers USING btree (sched_name, misfire_instr, next_fire_time);


--
-- Name: idx_qrtz_t_nft_st; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_nft_st ON public.qrtz_triggers USING btree (sched_name, trigger_state, next_fire_time);


--
-- Name: idx_qrtz_t_nft_st_misfire; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_nft_st_misfire ON public.qrtz_triggers USING btree (sched_name, misfire_instr, next_fire_time, trigger_state);


--
-- Name: idx_qrtz_t_nft_st_misfire_grp; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_nft_st_misfire_grp ON public.qrtz_triggers USING btree (sched_name, misfire_instr, next_fire_time, trigger_group, trigger_state);


--
-- Name: idx_qrtz_t_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idx_qrtz_t_state ON public.qrtz_triggers USING btree (sched_name, trigger_state);


--
-- Name: jobs_by_address; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_address ON public.jobs USING btree (address_id);


--
-- Name: jobs_by_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX jobs_by_due ON public.jobs USING btree (kind, due_at, address_id, lane);


--
-- Name: receipts_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX receipts_by_age ON public.receipts USING btree (accepted_at);


--
-- Name: usage_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_by_age ON public.usage_log USING btree (used_at);


--
-- Name: usage_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_by_tenant ON public.usage_log USING btree (tenant, used_at);


--
-- Name: events events_address_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_address_id_fkey FOREIGN KEY (address_id) REFERENCES public.addresses(id) ON DELETE CASCADE;


--
-- Name: files files_address_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_address_id_fkey FOREIGN KEY (address_id) REFERENCES public.addresses(id) ON DELETE CASCADE;


--
-- Name: holdings holdings_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.holdings
    ADD CONSTRAINT holdings_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id) ON DELETE CASCADE;


--
-- Name: jobs jobs_address_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_address_id_fkey FOREIGN KEY (address_id) REFERENCES public.addresses(id) ON DELETE CASCADE;


--
-- Name: qrtz_blob_triggers qrtz_blob_triggers_sched_name_trigger_name_trigger_group_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_blob_triggers
    ADD CONSTRAINT qrtz_blob_triggers_sched_name_trigger_name_trigger_group_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES public.qrtz_triggers(sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_cron_triggers qrtz_cron_triggers_sched_name_trigger_name_trigger_group_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_cron_triggers
    ADD CONSTRAINT qrtz_cron_triggers_sched_name_trigger_name_trigger_group_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES public.qrtz_triggers(sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_simple_triggers qrtz_simple_triggers_sched_name_trigger_name_trigger_group_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_simple_triggers
    ADD CONSTRAINT qrtz_simple_triggers_sched_name_trigger_name_trigger_group_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES public.qrtz_triggers(sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_simprop_triggers qrtz_simprop_triggers_sched_name_trigger_name_trigger_grou_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_simprop_triggers
    ADD CONSTRAINT qrtz_simprop_triggers_sched_name_trigger_name_trigger_grou_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES public.qrtz_triggers(sched_name, trigger_name, trigger_group);


--
-- Name: qrtz_triggers qrtz_triggers_sched_name_job_name_job_group_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.qrtz_triggers
    ADD CONSTRAINT qrtz_triggers_sched_name_job_name_job_group_fkey FOREIGN KEY (sched_name, job_name, job_group) REFERENCES public.qrtz_job_details(sched_name, job_name, job_group);


--
-- Name: receipts receipts_address_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT receipts_address_id_fkey FOREIGN KEY (address_id) REFERENCES public.addresses(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--

\unrestrict 21c3ViCUbqkie6SA10Vd7tIsFFagzIF1z5bewLhP6bhN872t4z6lXPgZd4MbLR0

