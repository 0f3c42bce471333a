# Foreign words that many languages use, and whose letters their own rules misread. They were
# chosen by their median frequency in eleven languages (wordfreq), and are divided as they are said.
# The divisions are model-labelled. A language in which one is a native word lists it under `except`.
format: 1

loans:
  endings: s
  words: >-
    aids air-bag air-bus air-line air-port a-live ap-peal au-dience
    back-ground back-stage badge base-ball beach beat beau-ti-ful beau-ty beige bike bit-coin
    block-chain blood blue blue-tooth board book boom bou-tique boy-friend break brea-king bridge
    brow-ser buil-ding bu-reau bu-siness byte cake chal-lenge cham-pions cheese cheese-bur-ger
    chrome clean cloud coach coa-ching cock-tail cof-fee col-lege come-back coo-kie cool
    co-py-right coun-try cow-boy crew crois-sant dance dead dead-line deal dea-ler death deep
    de-luxe dis-count down-load dream drive earth ea-sy e-book edge e-mail eye fair fake
    fea-ture feed feed-back feel fee-ling five food foot-ball four free free-lance free-style friend
    game game-play girl-friend goal good great green group hard-core hard-ware head head-line health
    heart hea-vy home home-page hope house jeans jeep lea-der lea-der-ship league lear-ning
    lea-sing life life-style like line live live-stream look loop lounge love mail main-stream make
    make-up ma-nage-ment mee-ting moon moun-tain mouse need ni-veau note-book off-line on-line
    out-door out-fit peace peo-ple phone pipe-line pla-teau please pool pride queen rea-dy
    reg-gae re-lease re-make re-search road room round school scoo-ter screen screen-shot sea-son
    sel-fie sham-poo shoo-ting smart-phone smoo-thie soap soft-ware soul sound sound-track south
    sou-ve-nir space spea-ker speed square steak steam stone stream strea-ming street strike style
    sweet team team-work tea-ser teen tee-na-ger three time time-line toast tool touch tour
    trai-ler trai-ning true tweet un-der-ground up-date up-grade up-load vin-tage voice vou-cher
    wave web-site week week-end wel-come white wire-less wood year young your zoom
    bea-tles bor-deaux broad-way brook-lyn bruce cam-bridge charles char-lie chel-sea dave
    face-book george goo-gle hal-lo-ween hol-ly-wood hous-ton i-phone i-tunes jacques james jane
    joe jones li-ver-pool mi-chael mike peu-geot play-sta-tion re-nault shake-speare skype steve
    ya-hoo you-tube you-tu-ber

# Hums and hushes, which have no vowel and yet are no initials.
spoken:
  hums: m hm mh mhm hmh sh sch pst
