<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>RCD_AddLoad</name>
    <message>
      <source>Add a load…</source>
      <translation>Добавить нагрузку…</translation>
    </message>
    <message>
      <source>Put an area, line or point load, a wall, snow or wind on the selected members or slabs</source>
      <translation>Приложить к выбранным элементам или плитам распределённую, линейную или сосредоточенную нагрузку, стену, снег или ветер</translation>
    </message>
  </context>
  <context>
    <name>RCD_AdjustFrame</name>
    <message>
      <source>Give the selected members a support or a hinge, join two solids, or say what a solid is</source>
      <translation>Задать выбранным элементам опору или шарнир, соединить два тела или указать, чем является тело</translation>
    </message>
    <message>
      <source>Support, hinge or joint…</source>
      <translation>Опора, шарнир или узел…</translation>
    </message>
  </context>
  <context>
    <name>RCD_Analyse</name>
    <message>
      <source>Analyse</source>
      <translation>Рассчитать</translation>
    </message>
    <message>
      <source>Find the forces in the frame, and draw them over the model</source>
      <translation>Найти усилия в каркасе и показать их поверх модели</translation>
    </message>
  </context>
  <context>
    <name>RCD_BuildingLoads</name>
    <message>
      <source>Building loads…</source>
      <translation>Нагрузки на здание…</translation>
    </message>
    <message>
      <source>Give a typical building its floor loads, snow and wind in one step</source>
      <translation>Задать типовому зданию нагрузки на перекрытия, снег и ветер за один шаг</translation>
    </message>
  </context>
  <context>
    <name>RCD_Check</name>
    <message>
      <source>Check…</source>
      <translation>Проверить…</translation>
    </message>
    <message>
      <source>Give the selected columns, beams or sections their materials, bars and loads, and check them</source>
      <translation>Задать выбранным колоннам, балкам или сечениям материалы, арматуру и нагрузки и проверить их</translation>
    </message>
  </context>
  <context>
    <name>RCD_CheckAgain</name>
    <message>
      <source>Check again</source>
      <translation>Проверить снова</translation>
    </message>
    <message>
      <source>Check the members whose results are out of date</source>
      <translation>Проверить элементы, результаты которых устарели</translation>
    </message>
  </context>
  <context>
    <name>RCD_CheckModel</name>
    <message>
      <source>Check model</source>
      <translation>Проверить модель</translation>
    </message>
    <message>
      <source>Find all columns and beams, check those that have changed, and colour them</source>
      <translation>Найти все колонны и балки, проверить изменённые и раскрасить их</translation>
    </message>
  </context>
  <context>
    <name>RCD_ChooseMembers</name>
    <message>
      <source>Add or drop members</source>
      <translation>Добавить или исключить элементы</translation>
    </message>
    <message>
      <source>List the objects that were left out and why, and add or exclude members</source>
      <translation>Показать, что пропущено и почему, чтобы добавить или исключить элементы</translation>
    </message>
  </context>
  <context>
    <name>RCD_ClearResults</name>
    <message>
      <source>Clear results</source>
      <translation>Убрать результаты</translation>
    </message>
    <message>
      <source>Remove the colours, markers and table; inputs and results are kept</source>
      <translation>Убрать цвета, метки и таблицу; исходные данные и результаты сохраняются</translation>
    </message>
  </context>
  <context>
    <name>RCD_Combinations</name>
    <message>
      <source>Combinations…</source>
      <translation>Сочетания…</translation>
    </message>
    <message>
      <source>See the code's combinations of the load cases, or give your own</source>
      <translation>Просмотреть сочетания загружений по нормам или задать собственные</translation>
    </message>
  </context>
  <context>
    <name>RCD_Design</name>
    <message>
      <source>Design the bars and links of the selected members, or of the whole model</source>
      <translation>Подобрать стержни и хомуты выбранных элементов или всей модели</translation>
    </message>
    <message>
      <source>Design…</source>
      <translation>Подобрать арматуру…</translation>
    </message>
  </context>
  <context>
    <name>RCD_Example</name>
    <message>
      <source>Open a copy of a three-storey frame with bars, loads and joints, and check it</source>
      <translation>Открыть копию трёхэтажного каркаса с арматурой, нагрузками и стыками и проверить его</translation>
    </message>
    <message>
      <source>Open the example frame</source>
      <translation>Открыть пример каркаса</translation>
    </message>
  </context>
  <context>
    <name>RCD_ExampleBuilding</name>
    <message>
      <source>Open a copy of a two-storey building without bars or loads, to analyse and design</source>
      <translation>Открыть копию двухэтажного здания без арматуры и нагрузок, чтобы рассчитать его и подобрать арматуру</translation>
    </message>
    <message>
      <source>Open the example building</source>
      <translation>Открыть пример здания</translation>
    </message>
  </context>
  <context>
    <name>RCD_ExportFile</name>
    <message>
      <source>Export results…</source>
      <translation>Экспортировать результаты…</translation>
    </message>
    <message>
      <source>Write the results as CSV or JSON</source>
      <translation>Записать результаты в CSV или JSON</translation>
    </message>
  </context>
  <context>
    <name>RCD_ExportSheet</name>
    <message>
      <source>Put the table of results into a new spreadsheet in the document</source>
      <translation>Поместить результаты в новую электронную таблицу документа</translation>
    </message>
    <message>
      <source>Results to a spreadsheet</source>
      <translation>Результаты в электронную таблицу</translation>
    </message>
  </context>
  <context>
    <name>RCD_FrameSettings</name>
    <message>
      <source>Choose the code, the kind of analysis, the feet and the stiffnesses of the frame</source>
      <translation>Выбрать нормы, вид расчёта, закрепление колонн и жёсткости каркаса</translation>
    </message>
    <message>
      <source>Frame settings…</source>
      <translation>Параметры каркаса…</translation>
    </message>
  </context>
  <context>
    <name>RCD_ImportLoads</name>
    <message>
      <source>Import loads…</source>
      <translation>Импортировать нагрузки…</translation>
    </message>
    <message>
      <source>Take forces from a CSV or XLSX table, and map its columns, units and signs</source>
      <translation>Взять усилия из таблицы CSV или XLSX и сопоставить её столбцы, единицы и знаки</translation>
    </message>
  </context>
  <context>
    <name>RCD_ImportStructureTools</name>
    <message>
      <source>Give StructureTools' forces to the members that its lines run through</source>
      <translation>Передать усилия StructureTools элементам, через которые проходят его линии</translation>
    </message>
    <message>
      <source>Import from StructureTools</source>
      <translation>Импортировать из StructureTools</translation>
    </message>
  </context>
  <context>
    <name>RCD_Joint</name>
    <message>
      <source>Check the head of the selected column under the selected beam, plate or column, or a typed pad</source>
      <translation>Проверить оголовок выбранной колонны под выбранной балкой, пластиной или колонной либо под заданной площадкой</translation>
    </message>
    <message>
      <source>Joint…</source>
      <translation>Стык…</translation>
    </message>
  </context>
  <context>
    <name>RCD_LoadCase</name>
    <message>
      <source>Add a load case…</source>
      <translation>Добавить загружение…</translation>
    </message>
    <message>
      <source>Add an empty load case to the frame</source>
      <translation>Добавить в каркас пустое загружение</translation>
    </message>
  </context>
  <context>
    <name>RCD_LoadTemplate</name>
    <message>
      <source>Make a spreadsheet for loads, with a row for each member</source>
      <translation>Создать электронную таблицу нагрузок со строкой для каждого элемента</translation>
    </message>
    <message>
      <source>New load sheet</source>
      <translation>Новая таблица нагрузок</translation>
    </message>
  </context>
  <context>
    <name>RCD_Report</name>
    <message>
      <source>Check the whole model again, write the HTML report and open it</source>
      <translation>Заново проверить модель, записать отчёт в HTML и открыть его</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Отчёт…</translation>
    </message>
  </context>
  <context>
    <name>RCD_ShowResults</name>
    <message>
      <source>Colour the members by utilisation, and open the table</source>
      <translation>Раскрасить элементы по коэффициенту использования и открыть таблицу</translation>
    </message>
    <message>
      <source>Show results</source>
      <translation>Показать результаты</translation>
    </message>
  </context>
  <context>
    <name>RCD_StickModel</name>
    <message>
      <source>Draw the sticks, joints and supports over the solids, and list how each solid is used</source>
      <translation>Показать стержни, узлы и опоры поверх тел и перечислить, как использовано каждое тело</translation>
    </message>
    <message>
      <source>Stick model</source>
      <translation>Стержневая схема</translation>
    </message>
  </context>
  <context>
    <name>RCD_Tables</name>
    <message>
      <source>Compute design resistances of rectangles, and check a member by hand with them</source>
      <translation>Вычислить расчётные сопротивления прямоугольных сечений и проверить по ним элемент вручную</translation>
    </message>
    <message>
      <source>Resistance tables…</source>
      <translation>Таблицы расчётных сопротивлений…</translation>
    </message>
  </context>
  <context>
    <name>RCD_ToggleLabels</name>
    <message>
      <source>Labels on or off</source>
      <translation>Показать или скрыть подписи</translation>
    </message>
    <message>
      <source>Show or hide the utilisation labels in the 3D view</source>
      <translation>Показать или скрыть коэффициенты использования в 3D-виде</translation>
    </message>
  </context>
  <context>
    <name>RCDeformation</name>
    <message>
      <source>(greatest in {name})</source>
      <translation>(наибольшее в {name})</translation>
    </message>
    <message>
      <source>(research method)</source>
      <translation>(исследовательская методика)</translation>
    </message>
    <message>
      <source>, and </source>
      <translation>, и </translation>
    </message>
    <message>
      <source>--detail needs --report.</source>
      <translation>Для --detail нужен --report.</translation>
    </message>
    <message>
      <source>--json is for the hand check; the tables are CSV</source>
      <translation>--json предназначен для ручной проверки; таблицы выводятся в CSV</translation>
    </message>
    <message>
      <source>--output is for the tables; leave it out of a hand check</source>
      <translation>--output предназначен для таблиц; в ручной проверке его не задают</translation>
    </message>
    <message>
      <source>--{flag} says how to read a table; give the table with --loads</source>
      <translation>--{flag} определяет, как читать таблицу; задайте таблицу через --loads</translation>
    </message>
    <message>
      <source>0 for a beam</source>
      <translation>0, балка</translation>
    </message>
    <message>
      <source>1, up to {height:g} m</source>
      <translation>1, до {height:g} м</translation>
    </message>
    <message>
      <source>1. The strain at the corner</source>
      <translation>1. Деформация в углу</translation>
    </message>
    <message>
      <source>1.3 (h − x), with the strain at the face: no bar is near it</source>
      <translation>1.3 (h − x), с деформацией на грани: вблизи неё нет стержней</translation>
    </message>
    <message>
      <source>1.3 (h − x): the bars are far apart</source>
      <translation>1.3 (h − x): стержни далеко друг от друга</translation>
    </message>
    <message>
      <source>1/m</source>
      <translation>1/м</translation>
    </message>
    <message>
      <source>1: no bar yields</source>
      <translation>1: ни один стержень не течёт</translation>
    </message>
    <message>
      <source>2. The steel's force, in tension</source>
      <translation>2. Усилие в растянутой арматуре</translation>
    </message>
    <message>
      <source>2: only bars in tension yield</source>
      <translation>2: текут только растянутые стержни</translation>
    </message>
    <message>
      <source>3. The concrete's force, which must equal the steel's</source>
      <translation>3. Усилие в бетоне, которое должно равняться усилию в арматуре</translation>
    </message>
    <message>
      <source>3: only bars in compression yield</source>
      <translation>3: текут только сжатые стержни</translation>
    </message>
    <message>
      <source>3D view</source>
      <translation>3D-вид</translation>
    </message>
    <message>
      <source>4. The neutral axis: the couple must lie in the load plane</source>
      <translation>4. Нейтральная ось: пара сил должна лежать в силовой плоскости</translation>
    </message>
    <message>
      <source>4: bars yield in both tension and compression</source>
      <translation>4: текут и растянутые, и сжатые стержни</translation>
    </message>
    <message>
      <source>5. The moment</source>
      <translation>5. Момент</translation>
    </message>
    <message>
      <source>; or </source>
      <translation>; или </translation>
    </message>
    <message>
      <source>A FreeCAD spreadsheet holds {rows} rows and {columns} columns, too few for this table; use a CSV file.</source>
      <translation>Электронная таблица FreeCAD мала для этих данных (строк: {rows}, столбцов: {columns}); используйте файл CSV.</translation>
    </message>
    <message>
      <source>A bar next to a hole would have too little cover. Reduce the cover or the diameter, or give the bars as a table.</source>
      <translation>У отверстия стержню не хватит защитного слоя. Уменьшите защитный слой или диаметр либо задайте стержни таблицей.</translation>
    </message>
    <message>
      <source>A beam under a meshed slab is shown with its own forces. Its checks add the share of its flange, and also take its forces under triangles and trapezoids.</source>
      <translation>Балка под плитой с сеткой показана с её собственными усилиями. Её проверки добавляют долю полки, а также берут усилия от треугольников и трапеций.</translation>
    </message>
    <message>
      <source>A change applies to all the selected members; ≠ marks the values that differ.</source>
      <translation>Изменение относится ко всем; ≠ отмечает различия.</translation>
    </message>
    <message>
      <source>A contact is measured between two solids; select the column alone to type in its pad.</source>
      <translation>Контакт измеряется между двумя телами; чтобы ввести площадку вручную, выберите только колонну.</translation>
    </message>
    <message>
      <source>A crack in a head without meshes means that the force has exceeded {first:.0f} kN; do not rely on any reserve.</source>
      <translation>Трещина в оголовке без сеток означает, что сила превысила {first:.0f} кН; на запас не рассчитывайте.</translation>
    </message>
    <message>
      <source>A crack of {width:g} mm corresponds to a force of {force:.0f} kN. That is {share:.0f} % of the admissible long-term force, and {reserve:.0f} kN below Nmax.</source>
      <translation>Трещина {width:g} мм указывает на силу {force:.0f} кН: это {share:.0f} % допустимой длительной силы и на {reserve:.0f} кН меньше Nmax.</translation>
    </message>
    <message>
      <source>A crack of {width:g} mm is wider than the method gives at Nmax = {greatest:.0f} kN; do not rely on any reserve.</source>
      <translation>Трещина {width:g} мм шире, чем даёт методика при Nmax = {greatest:.0f} кН; на запас не рассчитывайте.</translation>
    </message>
    <message>
      <source>A deeper beam helps too, as it needs fewer bars.</source>
      <translation>Поможет и более высокая балка, так как ей нужно меньше стержней.</translation>
    </message>
    <message>
      <source>A face without bars cracks under a service load; add bars near that face.</source>
      <translation>Грань без арматуры трескается от нормативной нагрузки; добавьте у неё стержни.</translation>
    </message>
    <message>
      <source>A layout replaces the model's bars in the check. It does not change the model.</source>
      <translation>Раскладка заменяет в проверке арматуру модели. Саму модель она не меняет.</translation>
    </message>
    <message>
      <source>A length of the member has no bars.</source>
      <translation>На участке элемента нет стержней.</translation>
    </message>
    <message>
      <source>A load case does not give its use.</source>
      <translation>Для загружения не задано назначение (use).</translation>
    </message>
    <message>
      <source>A load of the case {case} lies off the slab {name}; move it.</source>
      <translation>Нагрузка загружения {case} лежит вне плиты {name}; переместите её.</translation>
    </message>
    <message>
      <source>A mechanism: nothing stops {names} moving along {axis} at {point}. Add a support or a member, or remove a hinge.</source>
      <translation>Механизм: ничто не удерживает {names} от перемещения вдоль {axis} в точке {point}. Добавьте опору или элемент либо уберите шарнир.</translation>
    </message>
    <message>
      <source>A mechanism: nothing stops {names} turning about {axis} at {point}. Add a support or a member, or remove a hinge.</source>
      <translation>Механизм: ничто не удерживает {names} от поворота вокруг {axis} в точке {point}. Добавьте опору или элемент либо уберите шарнир.</translation>
    </message>
    <message>
      <source>A member gets these values at its first check. Later changes here do not affect it.</source>
      <translation>Элемент получает эти значения при первой проверке, а затем хранит свои.</translation>
    </message>
    <message>
      <source>A member passes only if every check that applies was run, converged and holds.</source>
      <translation>Элемент проходит, только если каждая применимая проверка выполнена, её расчёт сошёлся, а условие соблюдено.</translation>
    </message>
    <message>
      <source>A moment that changes its sign, or a great compression, may need a higher As'/As.</source>
      <translation>При знакопеременном моменте или большом сжатии может понадобиться большее As'/As.</translation>
    </message>
    <message>
      <source>A pattern (X1 to X5, Y1 to Y5) puts the imposed load on some spans only. With no direction of the lean, each that can be the worst is tried. Your own combinations do not follow later changes of the cases.</source>
      <translation>Схема (от X1 до X5, от Y1 до Y5) ставит полезную нагрузку только на некоторые пролёты. Если направление наклона не задано, проверяется каждое, которое может быть худшим. Собственные сочетания не учитывают последующих изменений загружений.</translation>
    </message>
    <message>
      <source>A raking member meets this beam. Its thrust goes into the slab, which is taken as rigid, so the beam shows no axial force. Check the tie for that thrust separately.</source>
      <translation>К этой балке примыкает наклонный элемент. Его распор передаётся на плиту, принятую жёсткой, поэтому в балке нет продольной силы. Проверьте затяжку на этот распор отдельно.</translation>
    </message>
    <message>
      <source>A research method, not a code check: the joint's verdict is that of the bearing check.</source>
      <translation>Исследовательская методика, а не проверка по нормам: вывод по стыку даёт проверка на местное сжатие.</translation>
    </message>
    <message>
      <source>A research method, not a rule of the code: it does not decide the verdict.</source>
      <translation>Исследовательская методика, а не требование норм: на вывод она не влияет.</translation>
    </message>
    <message>
      <source>A round section has no faces; choose the pattern perimeter.</source>
      <translation>У круглого сечения нет граней; выберите схему perimeter.</translation>
    </message>
    <message>
      <source>A service load without a sustained part is taken as wholly long-term, but without creep. To include creep, give its sustained part or a creep coefficient.</source>
      <translation>Нормативная нагрузка без заданной длительной части считается полностью длительной, но без ползучести; чтобы её учесть, задайте длительную часть или коэффициент ползучести.</translation>
    </message>
    <message>
      <source>A service load without a sustained part is taken as wholly long-term.</source>
      <translation>Нормативная нагрузка без заданной длительной части считается полностью длительной.</translation>
    </message>
    <message>
      <source>A shear is minus the slope of its moment</source>
      <translation>Поперечная сила — производная момента с минусом</translation>
    </message>
    <message>
      <source>A surface needs at least 4 meridians of 8 points, and at most {most} points.</source>
      <translation>Для поверхности нужно не менее 4 меридианов по 8 точек, а всего точек — не более {most}.</translation>
    </message>
    <message>
      <source>A uniform side load</source>
      <translation>Равномерная поперечная</translation>
    </message>
    <message>
      <source>A uniform side load, which adds to {moment}</source>
      <translation>Равномерная поперечная нагрузка, которая добавляется к {moment}</translation>
    </message>
    <message>
      <source>A wall is outside the method: add the horizontal bars and the ties that your code asks of walls.</source>
      <translation>Стена выходит за пределы метода: добавьте горизонтальные стержни и шпильки, которых ваши нормы требуют для стен.</translation>
    </message>
    <message>
      <source>Accidental and minimum eccentricities are turned off.</source>
      <translation>Случайные и минимальные эксцентриситеты отключены.</translation>
    </message>
    <message>
      <source>Accidental eccentricity {symbol} ({clause})</source>
      <translation>Случайный эксцентриситет {symbol} ({clause})</translation>
    </message>
    <message>
      <source>Acts on</source>
      <translation>Действует на</translation>
    </message>
    <message>
      <source>Add a row</source>
      <translation>Добавить строку</translation>
    </message>
    <message>
      <source>Add bars, or analyse with a lower stiffness.</source>
      <translation>Добавьте стержни или рассчитайте с меньшей жёсткостью.</translation>
    </message>
    <message>
      <source>Add members</source>
      <translation>Добавить элементы</translation>
    </message>
    <message>
      <source>Add the objects that are selected here or in the model</source>
      <translation>Добавить объекты, выбранные здесь или в модели</translation>
    </message>
    <message>
      <source>Added in the worst direction, mm</source>
      <translation>Добавлено в самом невыгодном направлении, мм</translation>
    </message>
    <message>
      <source>After the crack</source>
      <translation>После трещины</translation>
    </message>
    <message>
      <source>Age at loading, days</source>
      <translation>Возраст при нагружении, сут</translation>
    </message>
    <message>
      <source>Ai, mm²</source>
      <translation>Ai, мм²</translation>
    </message>
    <message>
      <source>All checks, with the proposed bars:</source>
      <translation>Все проверки с подобранной арматурой:</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <source>All loads are long-term</source>
      <translation>Все нагрузки длительные</translation>
    </message>
    <message>
      <source>All sustained</source>
      <translation>Всё длительное</translation>
    </message>
    <message>
      <source>All the steel yields.</source>
      <translation>Вся арматура достигает текучести.</translation>
    </message>
    <message>
      <source>All verdicts</source>
      <translation>Все выводы</translation>
    </message>
    <message>
      <source>Along y</source>
      <translation>Вдоль y</translation>
    </message>
    <message>
      <source>Along z</source>
      <translation>Вдоль z</translation>
    </message>
    <message>
      <source>An empty N, My or Mz is taken as 0 in rows {rows}.</source>
      <translation>Пустые N, My или Mz приняты за 0 в строках {rows}.</translation>
    </message>
    <message>
      <source>An end face is not perpendicular to the axis; the member is taken to end at the middle of that face, with its full section.</source>
      <translation>Торец скошен; принято, что элемент кончается посередине скоса с полным сечением.</translation>
    </message>
    <message>
      <source>An end of {name} is led {shift} mm on to {other}.</source>
      <translation>Конец {name} доведён на {shift} мм до {other}.</translation>
    </message>
    <message>
      <source>An opening cuts the section in two from x = {start:.0f} to {end:.0f} mm. At such a large opening, sections do not stay plane. Check the parts on each side of it as separate members.</source>
      <translation>Отверстие разрезает сечение надвое от x = {start:.0f} до {end:.0f} мм, а при таком размере гипотеза плоских сечений не выполняется. Проверьте его пояса как отдельные элементы.</translation>
    </message>
    <message>
      <source>An outline or hole needs at least three different points.</source>
      <translation>Для контура или отверстия нужно не менее трёх разных точек.</translation>
    </message>
    <message>
      <source>Analyse</source>
      <translation>Рассчитать</translation>
    </message>
    <message>
      <source>Analysing the frame…</source>
      <translation>Расчёт каркаса…</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>Analysis lines cover only part of it ({names}); extend them.</source>
      <translation>Линии расчётной схемы охватывают только часть элемента ({names}); продлите их.</translation>
    </message>
    <message>
      <source>Analysis lines overlap inside it ({names}); remove one.</source>
      <translation>Линии расчётной схемы в элементе накладываются ({names}); удалите одну.</translation>
    </message>
    <message>
      <source>Analysis: {analysis}. Members: {members}. Slabs and walls: {plates}. Combinations: {combinations}.</source>
      <translation>Расчёт: {analysis}. Элементов: {members}. Плит и стен: {plates}. Сочетаний: {combinations}.</translation>
    </message>
    <message>
      <source>Anchorage</source>
      <translation>Анкеровка</translation>
    </message>
    <message>
      <source>Anchorage and laps</source>
      <translation>Анкеровка и нахлёстки</translation>
    </message>
    <message>
      <source>Angle β between the load plane and the side h</source>
      <translation>Наклон силовой плоскости к стороне h, β</translation>
    </message>
    <message>
      <source>Angle θ between the neutral axis and the side b (confirmed in step 4)</source>
      <translation>Наклон нейтральной оси к стороне b, θ (подтверждается на шаге 4)</translation>
    </message>
    <message>
      <source>Another task panel is open; close it first.</source>
      <translation>Открыта другая панель задач; сначала закройте её.</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Применить</translation>
    </message>
    <message>
      <source>Apply the design</source>
      <translation>Применить подбор</translation>
    </message>
    <message>
      <source>Area within the wall's centre line, Ak</source>
      <translation>Площадь внутри осевой линии стенки, Ak</translation>
    </message>
    <message>
      <source>Area {symbol}</source>
      <translation>Площадь {symbol}</translation>
    </message>
    <message>
      <source>As + As', mm²</source>
      <translation>As + As', мм²</translation>
    </message>
    <message>
      <source>As modelled, the whole frame sways too far or is too near buckling. Settle these first: {names}.</source>
      <translation>В такой модели весь каркас отклоняется слишком сильно или слишком близок к потере устойчивости. Сначала разберитесь с этим: {names}.</translation>
    </message>
    <message>
      <source>As'/As applies only to bars at two faces; do not give it for this pattern</source>
      <translation>As'/As относится к арматуре у двух граней; не задавайте его</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Допущения</translation>
    </message>
    <message>
      <source>Assumptions and warnings</source>
      <translation>Допущения и предупреждения</translation>
    </message>
    <message>
      <source>Assumptions of the cracking method</source>
      <translation>Допущения методики трещиностойкости</translation>
    </message>
    <message>
      <source>At X, Y, Z, mm</source>
      <translation>В точке X, Y, Z, мм</translation>
    </message>
    <message>
      <source>At a small opening, the parts of the section are taken to act together and to have no links. Check shear there separately.</source>
      <translation>У малого отверстия части сечения работают совместно и не имеют хомутов. Проверьте там поперечную силу отдельно.</translation>
    </message>
    <message>
      <source>At another N: does not pass</source>
      <translation>При другой N: НЕ проходит</translation>
    </message>
    <message>
      <source>At another N: passes</source>
      <translation>При другой N: проходит</translation>
    </message>
    <message>
      <source>At failure</source>
      <translation>Разрушение</translation>
    </message>
    <message>
      <source>At failure. Both angles are clockwise, and 0° for plain bending by +My</source>
      <translation>При разрушении. Оба угла — по часовой стрелке; 0° соответствует плоскому изгибу от +My</translation>
    </message>
    <message>
      <source>At its end, kN/m</source>
      <translation>В конце, кН/м</translation>
    </message>
    <message>
      <source>At this axial force the section needs a moment of at least {least:.1f} kN·m.</source>
      <translation>При этой продольной силе сечению нужен момент не менее {least:.1f} кН·м.</translation>
    </message>
    <message>
      <source>At two faces</source>
      <translation>У двух граней</translation>
    </message>
    <message>
      <source>At x = {places} mm, bars change their size or place. They are counted as spliced or anchored there; give the bars' ends to have that checked.</source>
      <translation>При x = {places} мм стержни меняют диаметр или положение. Там они приняты состыкованными или заанкеренными; задайте концы стержней, чтобы это проверить.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm the bars cannot carry the shifted tensile force, because these end too near: {ends}. Extend them, or give them hooks; their full force needs {length:.0f} mm of anchorage.</source>
      <translation>При x = {x:.0f} мм стержни не воспринимают смещённое усилие растяжения, так как эти кончаются слишком близко: {ends}. Удлините их или добавьте крюки; для полного усилия нужна анкеровка {length:.0f} мм.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm the bars cannot carry the shifted tensile force. Add bars there.</source>
      <translation>При x = {x:.0f} мм стержни не воспринимают смещённое усилие растяжения. Добавьте там стержни.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm the lap from {start:.0f} to {end:.0f} mm is too short for its force. The bars' full force needs {tension:.0f} mm in tension and {compression:.0f} mm in compression. Lengthen the lap, or move it.</source>
      <translation>При x = {x:.0f} мм нахлёстка от {start:.0f} до {end:.0f} мм слишком коротка для своего усилия. Для полного усилия стержней нужно {tension:.0f} мм при растяжении и {compression:.0f} мм при сжатии. Удлините нахлёстку или перенесите её.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm, bars must run at least {least:.0f} mm beyond the support's face to count: {ends}. Extend them, or give them hooks.</source>
      <translation>При x = {x:.0f} мм стержни учитываются, только если заведены за грань опоры не менее чем на {least:.0f} мм: {ends}. Удлините их или добавьте крюки.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Автоматически</translation>
    </message>
    <message>
      <source>Axes on columns</source>
      <translation>Оси на колоннах</translation>
    </message>
    <message>
      <source>Axial force N (compression is positive)</source>
      <translation>Продольная сила N (сжатие положительно)</translation>
    </message>
    <message>
      <source>Axial-force factor φn</source>
      <translation>Коэффициент продольной силы φn</translation>
    </message>
    <message>
      <source>Axis x runs along</source>
      <translation>Ось x вдоль</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Стержень</translation>
    </message>
    <message>
      <source>Bar mark</source>
      <translation>Позиция</translation>
    </message>
    <message>
      <source>Bar schedule</source>
      <translation>Спецификация арматуры</translation>
    </message>
    <message>
      <source>Bar schedule…</source>
      <translation>Спецификация арматуры…</translation>
    </message>
    <message>
      <source>Bar strain divided by its limit</source>
      <translation>Отношение деформации арматуры к предельной</translation>
    </message>
    <message>
      <source>Bar strains and stresses</source>
      <translation>Деформации и напряжения в стержнях</translation>
    </message>
    <message>
      <source>Bar strains and stresses: the {shown} outermost of {count} bars</source>
      <translation>Деформации и напряжения в крайних стержнях: {shown} из {count}</translation>
    </message>
    <message>
      <source>Bar {number} (Ø{diameter:g} at {y:g}, {z:g}) lies outside the concrete, wholly or in part; move it.</source>
      <translation>Стержень {number} (Ø{diameter:g} в точке {y:g}, {z:g}) полностью или частично лежит вне бетона; передвиньте его.</translation>
    </message>
    <message>
      <source>Bar {second} lies on bar {first}, at ({y:g}, {z:g}): they overlap; move or remove one.</source>
      <translation>Стержень {second} накладывается на стержень {first} в точке ({y:g}, {z:g}); передвиньте или удалите один из них.</translation>
    </message>
    <message>
      <source>Bar-profile factor φ</source>
      <translation>Коэффициент профиля арматуры φ</translation>
    </message>
    <message>
      <source>Bars</source>
      <translation>Арматура</translation>
    </message>
    <message>
      <source>Bars along y, z</source>
      <translation>Стержней вдоль y, z</translation>
    </message>
    <message>
      <source>Bars and their ends</source>
      <translation>Стержни и их концы</translation>
    </message>
    <message>
      <source>Bars are added so that this spacing is not exceeded</source>
      <translation>Чтобы его не превысить, добавляются стержни</translation>
    </message>
    <message>
      <source>Bars are anchored beyond the ends</source>
      <translation>Стержни заанкерены за концами</translation>
    </message>
    <message>
      <source>Bars are modelled twice in one place, and counted once: {bars} of {names}. Delete the copies.</source>
      <translation>Стержни смоделированы дважды в одном месте и учтены один раз: {bars} из {names}. Удалите копии.</translation>
    </message>
    <message>
      <source>Bars displace concrete</source>
      <translation>Стержни вытесняют бетон</translation>
    </message>
    <message>
      <source>Bars in a bundle</source>
      <translation>Стержней в пучке</translation>
    </message>
    <message>
      <source>Bars in it As, mm²</source>
      <translation>Арматура в ней As, мм²</translation>
    </message>
    <message>
      <source>Bars of {name} could not be read as round bars, and are not counted.</source>
      <translation>Стержни {name} не удалось прочитать как круглые, и они не учтены.</translation>
    </message>
    <message>
      <source>Bars outside the effective width, which do not count: {bars}.</source>
      <translation>Стержни вне расчётной ширины, которые не учтены: {bars}.</translation>
    </message>
    <message>
      <source>Bars run up to {length:.0f} mm beyond the member's end, where no concrete is known. Make room for them, or give the support's width to have them anchored within it.</source>
      <translation>Стержни выходят за конец элемента на длину до {length:.0f} мм, где бетон неизвестен. Предусмотрите для них место или задайте ширину опоры, чтобы заанкерить их в её пределах.</translation>
    </message>
    <message>
      <source>Bars stop at an end of the member, and are counted as anchored beyond it.</source>
      <translation>Стержни кончаются у конца элемента и приняты заанкеренными за ним.</translation>
    </message>
    <message>
      <source>Bars that reach an end of the member are counted as anchored beyond it.</source>
      <translation>Стержни, доходящие до конца элемента, приняты заанкеренными за ним.</translation>
    </message>
    <message>
      <source>Bars that run beyond the member are taken to lie in the same concrete, with the same cover.</source>
      <translation>Принято, что стержни за пределами элемента лежат в таком же бетоне с таким же защитным слоем.</translation>
    </message>
    <message>
      <source>Bars that touch count as one bundle, with its equivalent diameter.</source>
      <translation>Соприкасающиеся стержни считаются одним пучком с приведённым диаметром.</translation>
    </message>
    <message>
      <source>Bars that yield</source>
      <translation>Стержни, достигшие текучести</translation>
    </message>
    <message>
      <source>Bars, {symbol}:</source>
      <translation>Стержни, {symbol}:</translation>
    </message>
    <message>
      <source>Basic pressure, kPa</source>
      <translation>Нормативное давление, кПа</translation>
    </message>
    <message>
      <source>Beams</source>
      <translation>Балки</translation>
    </message>
    <message>
      <source>Bearing</source>
      <translation>Местное сжатие</translation>
    </message>
    <message>
      <source>Bearing: there is no ultimate load, so the joints' strength is not checked.</source>
      <translation>Местное сжатие: нет расчётной нагрузки, поэтому прочность стыков не проверена.</translation>
    </message>
    <message>
      <source>Before the crack</source>
      <translation>До трещины</translation>
    </message>
    <message>
      <source>Blue is positive and orange negative. A moment is drawn on the side in tension.</source>
      <translation>Синим показаны положительные значения, оранжевым — отрицательные. Моменты отложены со стороны растянутых волокон.</translation>
    </message>
    <message>
      <source>Bond conditions</source>
      <translation>Условия сцепления</translation>
    </message>
    <message>
      <source>Bond strength, MPa</source>
      <translation>Сопротивление сцепления, МПа</translation>
    </message>
    <message>
      <source>Both shears act: the utilisation is the root of the sum of their squares.</source>
      <translation>Действуют обе поперечные силы: коэффициент использования — корень из суммы квадратов коэффициентов для каждой.</translation>
    </message>
    <message>
      <source>Both shears act: their utilisations are added, on the safe side.</source>
      <translation>Действуют обе поперечные силы: их коэффициенты использования в запас сложены.</translation>
    </message>
    <message>
      <source>Bottom (−z)</source>
      <translation>Снизу (−z)</translation>
    </message>
    <message>
      <source>Bottom, inner row</source>
      <translation>Снизу, второй ряд</translation>
    </message>
    <message>
      <source>Buckling factor</source>
      <translation>Коэффициент запаса устойчивости</translation>
    </message>
    <message>
      <source>Buckling of the frame</source>
      <translation>Устойчивость каркаса</translation>
    </message>
    <message>
      <source>Build the cages as Arch Rebars, in place of the members' bars and links</source>
      <translation>Построить каркасы из объектов Arch Rebar вместо стержней и хомутов элементов</translation>
    </message>
    <message>
      <source>Building loads</source>
      <translation>Нагрузки на здание</translation>
    </message>
    <message>
      <source>Building the cages…</source>
      <translation>Построение каркасов…</translation>
    </message>
    <message>
      <source>By hand</source>
      <translation>Вручную</translation>
    </message>
    <message>
      <source>By the closed form, which gives the higher stress, the bars would yield at the peak.</source>
      <translation>По замкнутому решению, более строгому, арматура на пике достигла бы текучести.</translation>
    </message>
    <message>
      <source>By this hand method N reaches Ncr, and the member fails. The verdict is based on the analysis.</source>
      <translation>По этому приближённому методу N достигает Ncr, и элемент не проходит. Вывод основан на нелинейном расчёте.</translation>
    </message>
    <message>
      <source>CSV table (*.csv)</source>
      <translation>Таблица CSV (*.csv)</translation>
    </message>
    <message>
      <source>Cage</source>
      <translation>Каркас</translation>
    </message>
    <message>
      <source>Cages and bar schedule</source>
      <translation>Каркасы и спецификация арматуры</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <source>Capacity of the member</source>
      <translation>Несущая способность элемента</translation>
    </message>
    <message>
      <source>Case 1: the concrete at the corner has reached fcd.</source>
      <translation>Случай 1: бетон в углу достиг fcd.</translation>
    </message>
    <message>
      <source>Case 2: the steel reaches εud while all the concrete is still elastic.</source>
      <translation>Случай 2: арматура достигает εud, когда весь бетон ещё работает упруго.</translation>
    </message>
    <message>
      <source>Case {name}, in kN/m and kN. In all: X {x}, Y {y}, Z {z} kN.</source>
      <translation>Загружение {name}, в кН/м и кН. Всего: X {x}, Y {y}, Z {z} кН.</translation>
    </message>
    <message>
      <source>Cases left out, as the mapping asks: {cases}.</source>
      <translation>Загружения, пропущенные по схеме импорта: {cases}.</translation>
    </message>
    <message>
      <source>Cases to leave out</source>
      <translation>Пропустить загружения</translation>
    </message>
    <message>
      <source>Cases {cases}: {kind}; sustained share {share} ({source})</source>
      <translation>Загружения {cases}: {kind}; длительная доля {share} ({source})</translation>
    </message>
    <message>
      <source>Cases: select some to change them</source>
      <translation>Загружения: выделите те, которые нужно изменить</translation>
    </message>
    <message>
      <source>Cast in lifts over 1.5 m</source>
      <translation>Бетонирование слоем более 1.5 м</translation>
    </message>
    <message>
      <source>Cause of failure</source>
      <translation>Критерий исчерпания несущей способности</translation>
    </message>
    <message>
      <source>Caution: {what}</source>
      <translation>Оговорка: {what}</translation>
    </message>
    <message>
      <source>Cautions</source>
      <translation>Оговорки</translation>
    </message>
    <message>
      <source>Centroid (y; z)</source>
      <translation>Центр тяжести (y; z)</translation>
    </message>
    <message>
      <source>Change it as is advised below, and design it again.</source>
      <translation>Измените элемент, как рекомендовано ниже, и повторите подбор.</translation>
    </message>
    <message>
      <source>Change of the moment here</source>
      <translation>Изменение момента в этом сечении</translation>
    </message>
    <message>
      <source>Characteristic strength</source>
      <translation>Нормативное сопротивление</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Проверка</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Проверить снова</translation>
    </message>
    <message>
      <source>Check as members</source>
      <translation>Проверить как элементы</translation>
    </message>
    <message>
      <source>Check model</source>
      <translation>Проверить модель</translation>
    </message>
    <message>
      <source>Checking the members…</source>
      <translation>Проверка элементов…</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>Идёт проверка…</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Проверки</translation>
    </message>
    <message>
      <source>Choose a program, or set each sign</source>
      <translation>Выберите программу или задайте знаки</translation>
    </message>
    <message>
      <source>Choose how the table's axes lie on columns.</source>
      <translation>Выберите, как оси таблицы расположены на колоннах.</translation>
    </message>
    <message>
      <source>Choose the columns that hold the member and its forces.</source>
      <translation>Выберите столбцы с элементом и его усилиями.</translation>
    </message>
    <message>
      <source>Choose the program, or the sign of {forces}.</source>
      <translation>Выберите программу или знак {forces}.</translation>
    </message>
    <message>
      <source>Chooses the detailing rules</source>
      <translation>Определяет конструктивные требования</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Выберите…</translation>
    </message>
    <message>
      <source>Chosen by the section's shape</source>
      <translation>По форме сечения</translation>
    </message>
    <message>
      <source>Circles drawn twice in one place are counted once.</source>
      <translation>Окружности, начерченные дважды в одном месте, учтены один раз.</translation>
    </message>
    <message>
      <source>Circles up to Ø50 are taken as bars, and larger ones as holes.</source>
      <translation>Окружности до Ø50 считаются стержнями, более крупные — отверстиями.</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Пункт норм</translation>
    </message>
    <message>
      <source>Clear results</source>
      <translation>Убрать результаты</translation>
    </message>
    <message>
      <source>Clear spacing of the bars</source>
      <translation>Расстояние в свету между стержнями</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <source>Close all</source>
      <translation>Свернуть всё</translation>
    </message>
    <message>
      <source>Close this dialog, select the members or slabs that bear the load, and open it again.</source>
      <translation>Закройте это окно, выберите элементы или плиты, несущие нагрузку, и откройте его снова.</translation>
    </message>
    <message>
      <source>Closed form, at {moment:.2f} kN·m</source>
      <translation>Замкнутое решение, при {moment:.2f} кН·м</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Нормы</translation>
    </message>
    <message>
      <source>Code and materials</source>
      <translation>Нормы и материалы</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Столбец</translation>
    </message>
    <message>
      <source>Column: loads and materials</source>
      <translation>Колонна: нагрузки и материалы</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Колонны</translation>
    </message>
    <message>
      <source>Columns that are not read: {columns}.</source>
      <translation>Непрочитанные столбцы: {columns}.</translation>
    </message>
    <message>
      <source>Combination</source>
      <translation>Сочетание</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Сочетания</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Запятая</translation>
    </message>
    <message>
      <source>Comparing it with the model…</source>
      <translation>Сравнение с моделью…</translation>
    </message>
    <message>
      <source>Compression in the concrete</source>
      <translation>Сжатие в бетоне</translation>
    </message>
    <message>
      <source>Compression is +</source>
      <translation>Сжатие: +</translation>
    </message>
    <message>
      <source>Compression is positive</source>
      <translation>Сжатие положительно</translation>
    </message>
    <message>
      <source>Compression is positive. Positive My compresses the +z side, and positive Mz the +y side.</source>
      <translation>Сжатие положительно. Положительный My сжимает сторону +z, а положительный Mz — сторону +y.</translation>
    </message>
    <message>
      <source>Compression zone</source>
      <translation>Сжатая зона</translation>
    </message>
    <message>
      <source>Computing the tables…</source>
      <translation>Вычисление таблиц…</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Бетон</translation>
    </message>
    <message>
      <source>Concrete alone, VRd,c</source>
      <translation>Бетон без хомутов, VRd,c</translation>
    </message>
    <message>
      <source>Concrete checks</source>
      <translation>Проверки железобетона</translation>
    </message>
    <message>
      <source>Concrete checks of {document}</source>
      <translation>Проверки железобетона: {document}</translation>
    </message>
    <message>
      <source>Concrete in service, MPa</source>
      <translation>Бетон для II группы предельных состояний, МПа</translation>
    </message>
    <message>
      <source>Concrete strain divided by its limit</source>
      <translation>Отношение деформации бетона к предельной</translation>
    </message>
    <message>
      <source>Concrete strength {symbol}</source>
      <translation>Сопротивление бетона {symbol}</translation>
    </message>
    <message>
      <source>Concrete {name}</source>
      <translation>Бетон {name}</translation>
    </message>
    <message>
      <source>Concrete, Qb</source>
      <translation>Бетон, Qb</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Подтвердить</translation>
    </message>
    <message>
      <source>Confirm members</source>
      <translation>Подтвердить элементы</translation>
    </message>
    <message>
      <source>Corners that have a bar</source>
      <translation>Углы, в которых есть стержень</translation>
    </message>
    <message>
      <source>Correct it, or give it as a load of its own.</source>
      <translation>Исправьте её или задайте как отдельную нагрузку.</translation>
    </message>
    <message>
      <source>Correct it, or set its use: a load, a footing, or no part of the frame.</source>
      <translation>Исправьте его или задайте его назначение: нагрузка, фундамент или не часть каркаса.</translation>
    </message>
    <message>
      <source>Correct the shear force, or leave it out.</source>
      <translation>Исправьте поперечную силу или не задавайте её.</translation>
    </message>
    <message>
      <source>Counts, mm</source>
      <translation>Учтено, мм</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>Защитный слой</translation>
    </message>
    <message>
      <source>Cover c, mm</source>
      <translation>Защитный слой c, мм</translation>
    </message>
    <message>
      <source>Cover to main bars, mm</source>
      <translation>Защитный слой продольных, мм</translation>
    </message>
    <message>
      <source>Cover to the links</source>
      <translation>Защитный слой хомутов</translation>
    </message>
    <message>
      <source>Cover to the main bars</source>
      <translation>Защитный слой продольной арматуры</translation>
    </message>
    <message>
      <source>Cover, mm</source>
      <translation>Защитный слой, мм</translation>
    </message>
    <message>
      <source>Crack limit, mm</source>
      <translation>Предельное раскрытие, мм</translation>
    </message>
    <message>
      <source>Crack spacing by</source>
      <translation>Расстояние между трещинами по формуле</translation>
    </message>
    <message>
      <source>Crack spacing {symbol}, mm</source>
      <translation>Расстояние между трещинами {symbol}, мм</translation>
    </message>
    <message>
      <source>Crack width</source>
      <translation>Раскрытие трещин</translation>
    </message>
    <message>
      <source>Crack width acrc under the long-term part</source>
      <translation>Ширина раскрытия acrc от длительной части</translation>
    </message>
    <message>
      <source>Crack width acrc under the whole force</source>
      <translation>Ширина раскрытия acrc от полной силы</translation>
    </message>
    <message>
      <source>Crack width is not checked: there is no service load.</source>
      <translation>Ширина раскрытия трещин не проверена: нет нормативной нагрузки.</translation>
    </message>
    <message>
      <source>Crack width {symbol}</source>
      <translation>Ширина раскрытия трещин {symbol}</translation>
    </message>
    <message>
      <source>Crack width {symbol}, mm</source>
      <translation>Ширина раскрытия трещин {symbol}, мм</translation>
    </message>
    <message>
      <source>Crack width, mm</source>
      <translation>Ширина раскрытия трещины, мм</translation>
    </message>
    <message>
      <source>Cracked</source>
      <translation>Есть трещины</translation>
    </message>
    <message>
      <source>Cracking</source>
      <translation>Образование трещин</translation>
    </message>
    <message>
      <source>Cracking and yielding</source>
      <translation>Трещины и текучесть</translation>
    </message>
    <message>
      <source>Cracking moment {symbol} at this N</source>
      <translation>Момент образования трещин {symbol} при этой N</translation>
    </message>
    <message>
      <source>Cracking moves more moment from the supports to the span than the span carries; add bars.</source>
      <translation>Из-за трещин с опор в пролёт переходит больший момент, чем пролёт воспринимает; добавьте стержни.</translation>
    </message>
    <message>
      <source>Cracking: {moment} kN·m</source>
      <translation>Образование трещин: {moment} кН·м</translation>
    </message>
    <message>
      <source>Cracks and deflection</source>
      <translation>Трещины и прогиб</translation>
    </message>
    <message>
      <source>Creep</source>
      <translation>Ползучесть</translation>
    </message>
    <message>
      <source>Creep acts on the sustained part of a load. A load with no share is tried as short-term and as sustained.</source>
      <translation>Ползучесть действует на длительную часть нагрузки. Нагрузка без доли проверяется и как кратковременная, и как длительная.</translation>
    </message>
    <message>
      <source>Creep and tension stiffening</source>
      <translation>Ползучесть и работа бетона между трещинами</translation>
    </message>
    <message>
      <source>Creep coefficient</source>
      <translation>Коэффициент ползучести</translation>
    </message>
    <message>
      <source>Creep coefficient {symbol}</source>
      <translation>Коэффициент ползучести {symbol}</translation>
    </message>
    <message>
      <source>Creep coefficient φ</source>
      <translation>Коэффициент ползучести φ</translation>
    </message>
    <message>
      <source>Creep ratio</source>
      <translation>Коэффициент ползучести</translation>
    </message>
    <message>
      <source>Crushing</source>
      <translation>Раздавливание</translation>
    </message>
    <message>
      <source>Crushing of the core, Nef</source>
      <translation>Раздавливание ядра, Nef</translation>
    </message>
    <message>
      <source>Curvature 1/r before creep</source>
      <translation>Кривизна 1/r без ползучести</translation>
    </message>
    <message>
      <source>Curvature 1/r from shrinkage</source>
      <translation>Кривизна 1/r от усадки</translation>
    </message>
    <message>
      <source>Curvature κ, 10⁻³/m</source>
      <translation>Кривизна κ, 10⁻³/м</translation>
    </message>
    <message>
      <source>Curvature, 1/m</source>
      <translation>Кривизна, 1/м</translation>
    </message>
    <message>
      <source>Cut along {axis}</source>
      <translation>Разрез вдоль {axis}</translation>
    </message>
    <message>
      <source>Dangerous section, from the start</source>
      <translation>Опасное сечение, от начала</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Десятичный знак</translation>
    </message>
    <message>
      <source>Deflection</source>
      <translation>Прогиб</translation>
    </message>
    <message>
      <source>Deflection and curvature</source>
      <translation>Прогиб и кривизна</translation>
    </message>
    <message>
      <source>Deflection f</source>
      <translation>Прогиб f</translation>
    </message>
    <message>
      <source>Deflection if the whole load were sustained (not checked)</source>
      <translation>Прогиб при ползучести от всей нагрузки (не проверяется)</translation>
    </message>
    <message>
      <source>Deflection is not checked: the member has no length.</source>
      <translation>Прогиб не проверен: не задана длина элемента.</translation>
    </message>
    <message>
      <source>Deflection is not checked: there is no service load.</source>
      <translation>Прогиб не проверен: нет нормативной нагрузки.</translation>
    </message>
    <message>
      <source>Deflection limit: span divided by</source>
      <translation>Предельный прогиб: пролёт /</translation>
    </message>
    <message>
      <source>Deflection of the plates</source>
      <translation>Прогиб плит и стен</translation>
    </message>
    <message>
      <source>Deflection of the whole span</source>
      <translation>Прогиб всего пролёта</translation>
    </message>
    <message>
      <source>Deflection, mm</source>
      <translation>Прогиб, мм</translation>
    </message>
    <message>
      <source>Deformation model</source>
      <translation>Деформационная модель</translation>
    </message>
    <message>
      <source>Deformed shape</source>
      <translation>Деформированная схема</translation>
    </message>
    <message>
      <source>Deformed shape under {name}, enlarged {times:g} times, with cracking and creep.</source>
      <translation>Деформированная схема при {name}, увеличенная в {times:g} раз, с трещинами и ползучестью.</translation>
    </message>
    <message>
      <source>Deformed shape under {name}, enlarged {times:g} times. It is elastic, without creep.</source>
      <translation>Деформированная схема от {name}, масштаб перемещений ×{times:g}. Перемещения упругие, без ползучести.</translation>
    </message>
    <message>
      <source>Denmark</source>
      <translation>Дания</translation>
    </message>
    <message>
      <source>Depth of the effective tension area, mm</source>
      <translation>Высота эффективной растянутой зоны, мм</translation>
    </message>
    <message>
      <source>Depth of the zone from the corner, X (confirmed in step 3)</source>
      <translation>Высота сжатой зоны от угла, X (подтверждается на шаге 3)</translation>
    </message>
    <message>
      <source>Depth, mm</source>
      <translation>Глубина, мм</translation>
    </message>
    <message>
      <source>Depth: {depth} mm</source>
      <translation>Высота: {depth} мм</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Подобрать</translation>
    </message>
    <message>
      <source>Design modulus</source>
      <translation>Расчётный модуль упругости</translation>
    </message>
    <message>
      <source>Design moment</source>
      <translation>Расчётный момент</translation>
    </message>
    <message>
      <source>Design reinforcement</source>
      <translation>Подбор арматуры</translation>
    </message>
    <message>
      <source>Design resistances of a rectangle</source>
      <translation>Расчётные сопротивления прямоугольного сечения</translation>
    </message>
    <message>
      <source>Design strength</source>
      <translation>Расчётное сопротивление</translation>
    </message>
    <message>
      <source>Design strength above Ø{diameter:g}</source>
      <translation>Расчётное сопротивление свыше Ø{diameter:g}</translation>
    </message>
    <message>
      <source>Design strength as links</source>
      <translation>Расчётное сопротивление поперечной арматуры</translation>
    </message>
    <message>
      <source>Design strength in compression</source>
      <translation>Расчётное сопротивление сжатию</translation>
    </message>
    <message>
      <source>Design tensile strength</source>
      <translation>Расчётное сопротивление растяжению</translation>
    </message>
    <message>
      <source>Design the missing bars…</source>
      <translation>Подобрать недостающую арматуру…</translation>
    </message>
    <message>
      <source>Designed bars</source>
      <translation>Подобранная арматура</translation>
    </message>
    <message>
      <source>Designing the members…</source>
      <translation>Подбор арматуры элементов…</translation>
    </message>
    <message>
      <source>Detailing</source>
      <translation>Конструирование</translation>
    </message>
    <message>
      <source>Detailing for torsion</source>
      <translation>Конструирование при кручении</translation>
    </message>
    <message>
      <source>Detailing for torsion. {rule}: {provided:g}, and {clause} asks for {sign} {required:g}.</source>
      <translation>Конструирование при кручении. {rule}: {provided:g}, а {clause} требует {sign} {required:g}.</translation>
    </message>
    <message>
      <source>Detailing: a slender column needs more reinforcement than this; give the length.</source>
      <translation>Конструирование: гибкой колонне нужно больше арматуры; задайте длину.</translation>
    </message>
    <message>
      <source>Detailing: the links are not known, so their size, spacing and cover are not checked.</source>
      <translation>Конструирование: хомуты неизвестны, поэтому их диаметр, шаг и защитный слой не проверены.</translation>
    </message>
    <message>
      <source>Deviation of the cover, mm</source>
      <translation>Допуск на защитный слой, мм</translation>
    </message>
    <message>
      <source>Diagram</source>
      <translation>Диаграмма</translation>
    </message>
    <message>
      <source>Diagram of {force}</source>
      <translation>Эпюра {force}</translation>
    </message>
    <message>
      <source>Diagrams</source>
      <translation>Диаграммы</translation>
    </message>
    <message>
      <source>Diagrams and hand calculation</source>
      <translation>Диаграммы и ручной расчёт</translation>
    </message>
    <message>
      <source>Diameter of the links</source>
      <translation>Диаметр хомутов</translation>
    </message>
    <message>
      <source>Diameter of the main bars</source>
      <translation>Диаметр продольной арматуры</translation>
    </message>
    <message>
      <source>Diameter, mm</source>
      <translation>Диаметр, мм</translation>
    </message>
    <message>
      <source>Diameters, mm</source>
      <translation>Диаметры, мм</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Направление</translation>
    </message>
    <message>
      <source>Distance from the start, mm</source>
      <translation>Расстояние от начала, мм</translation>
    </message>
    <message>
      <source>Distance from the start, x</source>
      <translation>Расстояние от начала, x</translation>
    </message>
    <message>
      <source>Distance from the start; the load's forces at this place are used</source>
      <translation>От начала; берёт усилия от нагрузки в этом месте</translation>
    </message>
    <message>
      <source>Distribution area</source>
      <translation>Расчётная площадь</translation>
    </message>
    <message>
      <source>Distribution area {symbol}</source>
      <translation>Расчётная площадь {symbol}</translation>
    </message>
    <message>
      <source>Do what its check asks for, or enlarge the section, and design it again.</source>
      <translation>Выполните указания проверки или увеличьте сечение и повторите подбор.</translation>
    </message>
    <message>
      <source>Doubtful solids</source>
      <translation>Сомнительные тела</translation>
    </message>
    <message>
      <source>Doubtful solids are not checked until you confirm them in Add or drop members: {names}.</source>
      <translation>Сомнительные тела не проверяются, пока вы не подтвердите их командой «Добавить или исключить элементы»: {names}.</translation>
    </message>
    <message>
      <source>Doubtful solids are not checked: {names}. Give --confirm-doubtful to check them all, or --confirm NAME.</source>
      <translation>Сомнительные тела не проверяются: {names}. Задайте --confirm-doubtful, чтобы проверить их все, или --confirm NAME.</translation>
    </message>
    <message>
      <source>Doubtful, not checked: {name}. {reason}</source>
      <translation>Под сомнением, не проверено: {name}. {reason}</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Загрузить</translation>
    </message>
    <message>
      <source>Downloading {names}…</source>
      <translation>Загрузка {names}…</translation>
    </message>
    <message>
      <source>Draw only the members that are selected now</source>
      <translation>Показывать только элементы, выбранные сейчас</translation>
    </message>
    <message>
      <source>Drawings and bars</source>
      <translation>Чертежи и стержни</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>Построение…</translation>
    </message>
    <message>
      <source>Drift is not checked: the frame has no service combination.</source>
      <translation>Горизонтальное перемещение не проверено: у каркаса нет эксплуатационного сочетания.</translation>
    </message>
    <message>
      <source>Drift of the frame</source>
      <translation>Горизонтальное перемещение каркаса</translation>
    </message>
    <message>
      <source>Drop</source>
      <translation>Исключить</translation>
    </message>
    <message>
      <source>Drop members</source>
      <translation>Исключить элементы</translation>
    </message>
    <message>
      <source>Dynamic factor</source>
      <translation>Коэффициент динамичности</translation>
    </message>
    <message>
      <source>Dynamic peak</source>
      <translation>Динамический пик</translation>
    </message>
    <message>
      <source>EN 1992-1-1 3.1.4, humidity {humidity:g} %, h0 = {size:.0f} mm</source>
      <translation>EN 1992-1-1 3.1.4, влажность {humidity:g} %, h0 = {size:.0f} мм</translation>
    </message>
    <message>
      <source>EN 1992-1-1 Annex B, humidity {humidity:g} %, loaded at {age:g} days, h0 = {size:.0f} mm</source>
      <translation>EN 1992-1-1, приложение B, влажность {humidity:g} %, возраст при нагружении {age:g} сут, h0 = {size:.0f} мм</translation>
    </message>
    <message>
      <source>Each force is drawn in the plane of the frame where it is greatest.</source>
      <translation>Каждое усилие показано в той плоскости каркаса, где оно наибольшее.</translation>
    </message>
    <message>
      <source>Each slab is rigid in its plane and ties its floor, so its beams show no axial force.</source>
      <translation>Каждая плита жёсткая в своей плоскости и связывает перекрытие, поэтому в её балках нет продольной силы.</translation>
    </message>
    <message>
      <source>Each span between them is checked.</source>
      <translation>Проверен каждый пролёт между ними.</translation>
    </message>
    <message>
      <source>Edition</source>
      <translation>Редакция</translation>
    </message>
    <message>
      <source>Edition of the steel table</source>
      <translation>Редакция таблицы арматуры</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>Изменить…</translation>
    </message>
    <message>
      <source>Effective depth {symbol}</source>
      <translation>Рабочая высота {symbol}</translation>
    </message>
    <message>
      <source>Effective length given</source>
      <translation>Заданная расчётная длина</translation>
    </message>
    <message>
      <source>Effective length l0, mm</source>
      <translation>Расчётная длина l0, мм</translation>
    </message>
    <message>
      <source>Effective length l₀, mm</source>
      <translation>Расчётная длина l₀, мм</translation>
    </message>
    <message>
      <source>Effective tension area {symbol}, mm²</source>
      <translation>Эффективная площадь растянутого бетона {symbol}, мм²</translation>
    </message>
    <message>
      <source>Effective width of the flanges ({clause})</source>
      <translation>Расчётная ширина полок ({clause})</translation>
    </message>
    <message>
      <source>Elastic peak stress of the bars divided by their yield stress</source>
      <translation>Отношение упругого пикового напряжения арматуры к пределу текучести</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Вид сбоку</translation>
    </message>
    <message>
      <source>Elevation, with the foot on the left</source>
      <translation>Вид сбоку, низ колонны слева</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Кодировка</translation>
    </message>
    <message>
      <source>End moments</source>
      <translation>Концевые моменты</translation>
    </message>
    <message>
      <source>End, mm</source>
      <translation>Конец, мм</translation>
    </message>
    <message>
      <source>Enlarge</source>
      <translation>Увеличить</translation>
    </message>
    <message>
      <source>Enlarge the column's section both ways, so that its bars lie further apart.</source>
      <translation>Увеличьте сечение колонны в обоих направлениях, чтобы её стержни стояли реже.</translation>
    </message>
    <message>
      <source>Envelopes are checked in every combination of their Max and Min forces, which is conservative: {cases}.</source>
      <translation>Огибающие проверены при всех сочетаниях их усилий Max и Min, что идёт в запас: {cases}.</translation>
    </message>
    <message>
      <source>Envelopes of the forces</source>
      <translation>Огибающие эпюры усилий</translation>
    </message>
    <message>
      <source>Equivalent diameter of a bundle</source>
      <translation>Приведённый диаметр пучка</translation>
    </message>
    <message>
      <source>Even the largest ρ in the table, {most:g}, is not enough; enlarge the section.</source>
      <translation>Никакого ρ из таблицы, вплоть до {most:g}, не хватает; увеличьте сечение.</translation>
    </message>
    <message>
      <source>Every load is long-term</source>
      <translation>Все нагрузки длительные</translation>
    </message>
    <message>
      <source>Example building</source>
      <translation>Пример здания</translation>
    </message>
    <message>
      <source>Example frame</source>
      <translation>Пример каркаса</translation>
    </message>
    <message>
      <source>Excluded by the user, so it is not checked.</source>
      <translation>Исключён пользователем: не проверяется.</translation>
    </message>
    <message>
      <source>Excludes others of the group</source>
      <translation>Исключает другие из группы</translation>
    </message>
    <message>
      <source>Explore</source>
      <translation>Обзор</translation>
    </message>
    <message>
      <source>Export the diagram</source>
      <translation>Экспорт диаграммы</translation>
    </message>
    <message>
      <source>Export the results</source>
      <translation>Экспорт результатов</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Экспорт…</translation>
    </message>
    <message>
      <source>Exposure</source>
      <translation>Класс среды</translation>
    </message>
    <message>
      <source>Exposure {exposure}, aggregate up to {size:g} mm. Links are taken to lie directly round the main bars.</source>
      <translation>Класс среды {exposure}, заполнитель до {size:g} мм. Принято, что хомуты прилегают к продольным стержням.</translation>
    </message>
    <message>
      <source>Extra steel for a shared mark, %</source>
      <translation>Перерасход стали на общую марку, %</translation>
    </message>
    <message>
      <source>FRdu with the greatest Ac1 that fits</source>
      <translation>FRdu при наибольшей возможной Ac1</translation>
    </message>
    <message>
      <source>Face {face}: {symbol}</source>
      <translation>Грань {face}: {symbol}</translation>
    </message>
    <message>
      <source>Factor included in {symbol}</source>
      <translation>Коэффициент, учтённый в {symbol}</translation>
    </message>
    <message>
      <source>Factor on the full load at cracking</source>
      <translation>Множитель к полной нагрузке при образовании трещины</translation>
    </message>
    <message>
      <source>Factor on the load</source>
      <translation>Множитель к нагрузке</translation>
    </message>
    <message>
      <source>Factor on the load at failure</source>
      <translation>Множитель к нагрузке при разрушении</translation>
    </message>
    <message>
      <source>Factor αcc on fcd</source>
      <translation>Коэффициент αcc к fcd</translation>
    </message>
    <message>
      <source>Factors</source>
      <translation>Коэффициенты</translation>
    </message>
    <message>
      <source>Fail</source>
      <translation>Нарушение</translation>
    </message>
    <message>
      <source>Failure, Nmax</source>
      <translation>Разрушение, Nmax</translation>
    </message>
    <message>
      <source>Failure: {moment} kN·m</source>
      <translation>Разрушение: {moment} кН·м</translation>
    </message>
    <message>
      <source>Feet of the columns</source>
      <translation>Низ колонн</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Фильтр</translation>
    </message>
    <message>
      <source>Finding the frame…</source>
      <translation>Поиск каркаса…</translation>
    </message>
    <message>
      <source>Finding the members…</source>
      <translation>Поиск элементов…</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Выводы</translation>
    </message>
    <message>
      <source>Finishes and partitions</source>
      <translation>Полы и перегородки</translation>
    </message>
    <message>
      <source>Finishes and partitions, kPa</source>
      <translation>Полы и перегородки, кПа</translation>
    </message>
    <message>
      <source>Finland</source>
      <translation>Финляндия</translation>
    </message>
    <message>
      <source>First crack, Ncrc</source>
      <translation>Первая трещина, Ncrc</translation>
    </message>
    <message>
      <source>First mesh depth, mm</source>
      <translation>Глубина первой, мм</translation>
    </message>
    <message>
      <source>First values</source>
      <translation>Первые значения</translation>
    </message>
    <message>
      <source>First yield in tension: {moment} kN·m</source>
      <translation>Текучесть при растяжении: {moment} кН·м</translation>
    </message>
    <message>
      <source>First-order moment with imperfection</source>
      <translation>Момент первого порядка с несовершенством</translation>
    </message>
    <message>
      <source>Flange</source>
      <translation>Полка</translation>
    </message>
    <message>
      <source>Flip x and y</source>
      <translation>Обратить x и y</translation>
    </message>
    <message>
      <source>Floors and roofs</source>
      <translation>Перекрытия и покрытия</translation>
    </message>
    <message>
      <source>For comparison: the factor η of SP 63.13330 8.1.15</source>
      <translation>Для сравнения: коэффициент η по СП 63.13330, п. 8.1.15</translation>
    </message>
    <message>
      <source>For comparison: the nominal curvature of EN 1992-1-1 5.8.8</source>
      <translation>Для сравнения: номинальная кривизна по EN 1992-1-1, п. 5.8.8</translation>
    </message>
    <message>
      <source>For this load, the table gives a required ρ = {rho:.5f}.</source>
      <translation>Обратная интерполяция по таблице даёт ρ = {rho:.5f}.</translation>
    </message>
    <message>
      <source>Force against crack width</source>
      <translation>Зависимость между силой и раскрытием трещины</translation>
    </message>
    <message>
      <source>Force at {width:g} mm crack</source>
      <translation>Сила при трещине {width:g} мм</translation>
    </message>
    <message>
      <source>Force on the pad N</source>
      <translation>Сила на площадке N</translation>
    </message>
    <message>
      <source>Force on the pad {symbol}</source>
      <translation>Сила на площадке {symbol}</translation>
    </message>
    <message>
      <source>Force, kN</source>
      <translation>Сила, кН</translation>
    </message>
    <message>
      <source>Forces</source>
      <translation>Усилия</translation>
    </message>
    <message>
      <source>Forces at failure</source>
      <translation>Усилия при разрушении</translation>
    </message>
    <message>
      <source>Forces from</source>
      <translation>Источник усилий</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>Form of the links</source>
      <translation>Форма хомутов</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Формула</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Каркас</translation>
    </message>
    <message>
      <source>Frame of {document}</source>
      <translation>Каркас: {document}</translation>
    </message>
    <message>
      <source>Frame settings</source>
      <translation>Параметры каркаса</translation>
    </message>
    <message>
      <source>France</source>
      <translation>Франция</translation>
    </message>
    <message>
      <source>FreeCAD cannot be loaded into this Python ({cause}). Install FreeCAD, or set {variable} to its folder.</source>
      <translation>FreeCAD не удаётся загрузить в этот Python ({cause}). Установите FreeCAD или укажите его папку в {variable}.</translation>
    </message>
    <message>
      <source>FreeCAD could not read {path} ({cause}); see whether it opens in FreeCAD itself.</source>
      <translation>FreeCAD не смог прочитать {path} ({cause}); проверьте, открывается ли файл в самом FreeCAD.</translation>
    </message>
    <message>
      <source>From the member's start, mm</source>
      <translation>От начала элемента, мм</translation>
    </message>
    <message>
      <source>From x = {start} to {end} mm, {first} + {second} are lapped. One bar of each pair is counted: the thinner, unless the thicker runs on for {count} diameters.</source>
      <translation>От x = {start} до {end} мм стержни {first} + {second} состыкованы внахлёстку. Из каждой пары учтён один стержень: более тонкий, если более толстый не продолжается ещё на {count} диаметров.</translation>
    </message>
    <message>
      <source>From {start:g} to {end:g} mm: {why}</source>
      <translation>От {start:g} до {end:g} мм: {why}</translation>
    </message>
    <message>
      <source>Full load</source>
      <translation>Полная нагрузка</translation>
    </message>
    <message>
      <source>Full load, short-term</source>
      <translation>Полная нагрузка, непродолжительное действие</translation>
    </message>
    <message>
      <source>Full load, short-term, cracked</source>
      <translation>Полная нагрузка, непродолжительное действие, с трещинами</translation>
    </message>
    <message>
      <source>Full load, short-term, uncracked</source>
      <translation>Полная нагрузка, непродолжительное действие, без трещин</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Общие</translation>
    </message>
    <message>
      <source>General solver</source>
      <translation>Общий расчёт</translation>
    </message>
    <message>
      <source>General solver, bilinear</source>
      <translation>Общий расчёт, двухлинейные</translation>
    </message>
    <message>
      <source>General solver, the member's diagrams</source>
      <translation>Общий расчёт, диаграммы элемента</translation>
    </message>
    <message>
      <source>Germany</source>
      <translation>Германия</translation>
    </message>
    <message>
      <source>Give it as the option flange_steel.</source>
      <translation>Задайте её параметром flange_steel.</translation>
    </message>
    <message>
      <source>Give its kind.</source>
      <translation>Задайте его тип.</translation>
    </message>
    <message>
      <source>Give more stations and the shear forces, or give the side loads.</source>
      <translation>Задайте больше сечений и поперечные силы или задайте поперечные нагрузки.</translation>
    </message>
    <message>
      <source>Give the length.</source>
      <translation>Задайте длину.</translation>
    </message>
    <message>
      <source>Give the links.</source>
      <translation>Задайте хомуты.</translation>
    </message>
    <message>
      <source>Give the number of bars round the perimeter, or their greatest spacing.</source>
      <translation>Задайте число стержней по периметру или их наибольший шаг.</translation>
    </message>
    <message>
      <source>Give the selected members their materials, bars and loads, all at once</source>
      <translation>Задать материалы, арматуру и нагрузки сразу всем выбранным элементам</translation>
    </message>
    <message>
      <source>Give the spans.</source>
      <translation>Задайте пролёты.</translation>
    </message>
    <message>
      <source>Give the supports.</source>
      <translation>Задайте опоры.</translation>
    </message>
    <message>
      <source>Give the sustained share; 0 means that the load is short-term.</source>
      <translation>Задайте длительную долю; 0 означает, что нагрузка кратковременная.</translation>
    </message>
    <message>
      <source>Give the use of each case.</source>
      <translation>Задайте назначение каждого загружения.</translation>
    </message>
    <message>
      <source>Give the whole moment at each fixed end.</source>
      <translation>Задайте полный момент в каждой заделке.</translation>
    </message>
    <message>
      <source>Governed by</source>
      <translation>Определяющий фактор</translation>
    </message>
    <message>
      <source>Governing check</source>
      <translation>Определяющая проверка</translation>
    </message>
    <message>
      <source>Governing load</source>
      <translation>Определяющая нагрузка</translation>
    </message>
    <message>
      <source>Governing place</source>
      <translation>Определяющее место</translation>
    </message>
    <message>
      <source>Governing section</source>
      <translation>Определяющее сечение</translation>
    </message>
    <message>
      <source>Greater side h</source>
      <translation>Большая сторона h</translation>
    </message>
    <message>
      <source>Greatest admissible force, long-term</source>
      <translation>Наибольшая допустимая длительная сила</translation>
    </message>
    <message>
      <source>Greatest admissible force, short-term</source>
      <translation>Наибольшая допустимая кратковременная сила</translation>
    </message>
    <message>
      <source>Greatest bar strain {symbol}, ‰</source>
      <translation>Наибольшая деформация арматуры {symbol}, ‰</translation>
    </message>
    <message>
      <source>Greatest change of a support moment</source>
      <translation>Наибольшее изменение опорного момента</translation>
    </message>
    <message>
      <source>Greatest concrete strain {symbol}, ‰</source>
      <translation>Наибольшая деформация бетона {symbol}, ‰</translation>
    </message>
    <message>
      <source>Greatest deflection at failure, along z and along y, mm</source>
      <translation>Наибольший прогиб при разрушении, вдоль z и вдоль y, мм</translation>
    </message>
    <message>
      <source>Greatest deflection before creep</source>
      <translation>Наибольший прогиб без ползучести</translation>
    </message>
    <message>
      <source>Greatest deflection, mm</source>
      <translation>Наибольший прогиб, мм</translation>
    </message>
    <message>
      <source>Greatest reinforcement</source>
      <translation>Максимальное армирование</translation>
    </message>
    <message>
      <source>Greatest spacing that counts</source>
      <translation>Наибольший учитываемый шаг</translation>
    </message>
    <message>
      <source>Greatest spacing, mm</source>
      <translation>Наибольший шаг, мм</translation>
    </message>
    <message>
      <source>Greatest, MPa</source>
      <translation>Наибольшее, МПа</translation>
    </message>
    <message>
      <source>Grids</source>
      <translation>Ряды значений</translation>
    </message>
    <message>
      <source>Hand calculation</source>
      <translation>Ручной расчёт</translation>
    </message>
    <message>
      <source>Hand calculation: the data</source>
      <translation>Ручной расчёт: исходные данные</translation>
    </message>
    <message>
      <source>Hand check</source>
      <translation>Ручная проверка</translation>
    </message>
    <message>
      <source>Hand check: {verdict}</source>
      <translation>Ручная проверка: {verdict}</translation>
    </message>
    <message>
      <source>Hand check: {verdict}, utilisation {usage}</source>
      <translation>Ручная проверка: {verdict}, коэффициент использования {usage}</translation>
    </message>
    <message>
      <source>Header row</source>
      <translation>Строка заголовков</translation>
    </message>
    <message>
      <source>Height, mm</source>
      <translation>Высота, мм</translation>
    </message>
    <message>
      <source>Held about {axis}</source>
      <translation>Закреплено вокруг {axis}</translation>
    </message>
    <message>
      <source>Held along {axis}</source>
      <translation>Закреплено вдоль {axis}</translation>
    </message>
    <message>
      <source>Held by a slab</source>
      <translation>Удерживается плитой</translation>
    </message>
    <message>
      <source>Hinge</source>
      <translation>Шарнир</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Реализуется</translation>
    </message>
    <message>
      <source>Hole (y; z)</source>
      <translation>Отверстие (y; z)</translation>
    </message>
    <message>
      <source>How much heavier a member's cage may get, so that similar members have the same one</source>
      <translation>Насколько тяжелее может стать каркас элемента, чтобы у похожих элементов он был одинаковым</translation>
    </message>
    <message>
      <source>How to read this report</source>
      <translation>Как читать этот отчёт</translation>
    </message>
    <message>
      <source>Humidity, %</source>
      <translation>Влажность, %</translation>
    </message>
    <message>
      <source>If empty, it is measured from the solid</source>
      <translation>Если не задано — измеряется по телу</translation>
    </message>
    <message>
      <source>If empty, the shear is the slope of the moment diagram</source>
      <translation>Если не задано — производная момента</translation>
    </message>
    <message>
      <source>If it is a column or a beam, confirm it.</source>
      <translation>Если это колонна или балка, подтвердите её.</translation>
    </message>
    <message>
      <source>If it is a concrete column or beam, correct the model; if not, drop it from the check.</source>
      <translation>Если это железобетонная колонна или балка, исправьте модель; если нет, исключите объект из проверки.</translation>
    </message>
    <message>
      <source>If they are not given, both ends are taken as pinned, with a caution where that decides.</source>
      <translation>Если они не заданы, оба конца считаются шарнирными, с оговоркой там, где это решает.</translation>
    </message>
    <message>
      <source>If this is a strip of a slab, set the option slab.</source>
      <translation>Если это полоса плиты, задайте параметр slab.</translation>
    </message>
    <message>
      <source>Imperfection</source>
      <translation>Несовершенство</translation>
    </message>
    <message>
      <source>Imperfection added to M/N, mm</source>
      <translation>Несовершенство, добавленное к M/N, мм</translation>
    </message>
    <message>
      <source>Imperfections</source>
      <translation>Несовершенства</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Импортировать</translation>
    </message>
    <message>
      <source>Import from {source}</source>
      <translation>Импорт из {source}</translation>
    </message>
    <message>
      <source>Import loads</source>
      <translation>Импорт нагрузок</translation>
    </message>
    <message>
      <source>Import loads from {table}</source>
      <translation>Импорт нагрузок из {table}</translation>
    </message>
    <message>
      <source>Importance factor γn</source>
      <translation>Коэффициент ответственности γn</translation>
    </message>
    <message>
      <source>Imported from {source}. It is changed in the sheet “{sheet}”.</source>
      <translation>Импортировано из {source}. Изменяется в таблице «{sheet}».</translation>
    </message>
    <message>
      <source>Imported loads</source>
      <translation>Импортированные нагрузки</translation>
    </message>
    <message>
      <source>Imposed load on beams</source>
      <translation>Полезная нагрузка на балки</translation>
    </message>
    <message>
      <source>Imposed load on floors</source>
      <translation>Полезная нагрузка на перекрытия</translation>
    </message>
    <message>
      <source>Imposed load on roofs</source>
      <translation>Полезная нагрузка на покрытия</translation>
    </message>
    <message>
      <source>Imposed on floors, kPa</source>
      <translation>Полезная на перекрытия, кПа</translation>
    </message>
    <message>
      <source>Imposed on roofs, kPa</source>
      <translation>Полезная на покрытия, кПа</translation>
    </message>
    <message>
      <source>Imposed, kN/m</source>
      <translation>Полезная, кН/м</translation>
    </message>
    <message>
      <source>Impulse at cracking</source>
      <translation>Импульс трещины</translation>
    </message>
    <message>
      <source>In all</source>
      <translation>Всего</translation>
    </message>
    <message>
      <source>In another plane: does not pass</source>
      <translation>В другой плоскости: НЕ проходит</translation>
    </message>
    <message>
      <source>In another plane: passes</source>
      <translation>В другой плоскости: проходит</translation>
    </message>
    <message>
      <source>In one member</source>
      <translation>В одном элементе</translation>
    </message>
    <message>
      <source>In our units and signs: compression is positive</source>
      <translation>В наших единицах и знаках: сжатие положительно</translation>
    </message>
    <message>
      <source>In service M/W = {stress:.2f} MPa &gt; f_W = {f_W:.2f} MPa: cracks form.</source>
      <translation>От нормативной нагрузки M/W = {stress:.2f} МПа &gt; f_W = {f_W:.2f} МПа: трещины образуются.</translation>
    </message>
    <message>
      <source>In service M/W = {stress:.2f} MPa ≤ f_W = {f_W:.2f} MPa: no cracks.</source>
      <translation>От нормативной нагрузки M/W = {stress:.2f} МПа ≤ f_W = {f_W:.2f} МПа: трещин нет.</translation>
    </message>
    <message>
      <source>In the column's axes. If empty, the pad is centred on the centroid</source>
      <translation>В осях колонны; если не задано — центр тяжести</translation>
    </message>
    <message>
      <source>In the frame, {name} has its solid's length, not the one that was typed.</source>
      <translation>В каркасе {name} имеет длину своего тела, а не введённую.</translation>
    </message>
    <message>
      <source>In torsion</source>
      <translation>На кручение</translation>
    </message>
    <message>
      <source>Include the concrete's own weight</source>
      <translation>Содержит собственный вес бетона</translation>
    </message>
    <message>
      <source>Increase the beam's depth, so that it needs fewer bars.</source>
      <translation>Увеличьте высоту балки, чтобы ей требовалось меньше стержней.</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>Inputs and checks</source>
      <translation>Исходные данные и проверки</translation>
    </message>
    <message>
      <source>Installed into {folder}. Restart FreeCAD.</source>
      <translation>Установлено в {folder}. Перезапустите FreeCAD.</translation>
    </message>
    <message>
      <source>It blows toward, ° from +X</source>
      <translation>Дует в направлении, ° от +X</translation>
    </message>
    <message>
      <source>It coincides with {name}.</source>
      <translation>Объект совпадает с {name}.</translation>
    </message>
    <message>
      <source>It coincides with {name}; delete one of them.</source>
      <translation>Тело совпадает с {name}; удалите одно из них.</translation>
    </message>
    <message>
      <source>It comes from the frame's analysis. The least and the greatest value along the member are shown.</source>
      <translation>Получено из расчёта каркаса. Показаны наименьшее и наибольшее значения вдоль элемента.</translation>
    </message>
    <message>
      <source>It comes from the sheet “{sheet}”, and is changed there.</source>
      <translation>Взято из таблицы «{sheet}»; изменяется там же.</translation>
    </message>
    <message>
      <source>It crushes the flange; thicken the flange or use a stronger concrete.</source>
      <translation>Он разрушает бетон полки; утолщите полку или примите более прочный бетон.</translation>
    </message>
    <message>
      <source>It has more than {count} main bars. Divide it into members.</source>
      <translation>Число продольных стержней превышает {count}. Разделите объект на элементы.</translation>
    </message>
    <message>
      <source>It has no shape. Recompute it, or for a NativeIFC object set its Shape Mode to Shape.</source>
      <translation>У объекта нет формы. Пересчитайте его, а для объекта NativeIFC задайте Shape Mode = Shape.</translation>
    </message>
    <message>
      <source>It has not been checked yet.</source>
      <translation>Элемент ещё не проверен.</translation>
    </message>
    <message>
      <source>It has the proportions of a footing or a block.</source>
      <translation>У объекта пропорции фундамента или блока.</translation>
    </message>
    <message>
      <source>It has the proportions of a slab or a wall.</source>
      <translation>У объекта пропорции плиты или стены.</translation>
    </message>
    <message>
      <source>It has the proportions of a slab.</source>
      <translation>У объекта пропорции плиты.</translation>
    </message>
    <message>
      <source>It has the proportions of a wall.</source>
      <translation>У объекта пропорции стены.</translation>
    </message>
    <message>
      <source>It hosts bars.</source>
      <translation>Объекту принадлежат стержни.</translation>
    </message>
    <message>
      <source>It is a layer of the slab {name}.</source>
      <translation>Это слой плиты {name}.</translation>
    </message>
    <message>
      <source>It is a load, but no beam, slab or wall is under it.</source>
      <translation>Это нагрузка, но под ней нет балки, плиты или стены.</translation>
    </message>
    <message>
      <source>It is a part of the foundation.</source>
      <translation>Это часть фундамента.</translation>
    </message>
    <message>
      <source>It is as narrow as timber, and nothing says that it is concrete.</source>
      <translation>Объект узкий, как деревянный брус, и ничто не указывает на бетон.</translation>
    </message>
    <message>
      <source>It is assumed that RotationSection does not rotate the results; check the axes of {names}.</source>
      <translation>Принято, что RotationSection не поворачивает результаты; проверьте оси: {names}.</translation>
    </message>
    <message>
      <source>It is elastic, without creep.</source>
      <translation>Перемещения упругие, без ползучести.</translation>
    </message>
    <message>
      <source>It is enough that the concrete alone holds, or that the struts, the links and the section all hold.</source>
      <translation>Достаточно, чтобы выдерживал один бетон или чтобы выдерживали сжатые полосы, хомуты и сечение.</translation>
    </message>
    <message>
      <source>It is neither a flat slab nor an upright wall of straight legs.</source>
      <translation>Это не плоская плита и не вертикальная стена из прямых участков.</translation>
    </message>
    <message>
      <source>It is no part of the frame, so it is checked only under its own loads.</source>
      <translation>Элемент не входит в каркас, поэтому он проверен только на собственные нагрузки.</translation>
    </message>
    <message>
      <source>It is not concrete.</source>
      <translation>Это не бетон.</translation>
    </message>
    <message>
      <source>It is not given how the column is cast.</source>
      <translation>Не задано, как бетонируют колонну.</translation>
    </message>
    <message>
      <source>It is not given how the column is cast. The frame's load factor of {factor:.2f} may fall below 1 if its columns are cast upright in lifts over 1.5 m. Set the option vertical_casting.</source>
      <translation>Не задано, как бетонируют колонну. Коэффициент запаса каркаса {factor:.2f} может стать меньше 1, если колонны бетонируют вертикально слоями более 1.5 м. Задайте параметр vertical_casting.</translation>
    </message>
    <message>
      <source>It is not given how the feet are held, and they are taken as fixed.</source>
      <translation>Не задано, как закреплён низ колонн, поэтому принята заделка.</translation>
    </message>
    <message>
      <source>It is not given how the feet are held, and they are taken as fixed. If they are pinned, the frame does not stand. Set feet in the frame's settings.</source>
      <translation>Не задано, как закреплён низ колонн, поэтому принята заделка. С шарнирами каркас не устоит. Задайте низ колонн (feet) в параметрах каркаса.</translation>
    </message>
    <message>
      <source>It is outside the method: take these bars as a start, and make the check that its caution names.</source>
      <translation>Элемент выходит за пределы метода: примите эти стержни за начальные и выполните проверку, названную в оговорке.</translation>
    </message>
    <message>
      <source>It is short and flat, like a step, a small slab or a footing.</source>
      <translation>Объект короткий и плоский, как ступень, малая плита или фундамент.</translation>
    </message>
    <message>
      <source>It is taken as a strip of a slab, which needs links only where shear asks for them.</source>
      <translation>Элемент принят за полосу плиты, которой хомуты нужны только по расчёту на поперечную силу.</translation>
    </message>
    <message>
      <source>It is too small for a column or a beam.</source>
      <translation>Объект слишком мал для колонны или балки.</translation>
    </message>
    <message>
      <source>It is too thin for concrete: a steel profile or a plate.</source>
      <translation>Объект слишком тонок для бетона: это стальной профиль или пластина.</translation>
    </message>
    <message>
      <source>It lies at the bottom of the model, like a strip foundation.</source>
      <translation>Объект лежит внизу модели, как ленточный фундамент.</translation>
    </message>
    <message>
      <source>It lies beside a like solid at a step's height, as in a stair.</source>
      <translation>Объект лежит рядом с подобным телом на высоте ступени, как в лестнице.</translation>
    </message>
    <message>
      <source>It lies inside {name}, like a cast-in part.</source>
      <translation>Объект лежит внутри {name}, как закладная деталь.</translation>
    </message>
    <message>
      <source>It lies inside {name}, whose concrete counts once.</source>
      <translation>Тело лежит внутри {name}, чей бетон учтён один раз.</translation>
    </message>
    <message>
      <source>It lies on the slab {name}.</source>
      <translation>Тело лежит на плите {name}.</translation>
    </message>
    <message>
      <source>It lies under the frame's supports, as a part of the foundation, and gets no forces.</source>
      <translation>Тело лежит под опорами каркаса как часть фундамента и не получает усилий.</translation>
    </message>
    <message>
      <source>It meets no column, beam or concrete wall.</source>
      <translation>Тело не касается ни одной колонны, балки или бетонной стены.</translation>
    </message>
    <message>
      <source>It rests on nothing, as the frame has no slab or beam for it. Draw one, or delete this load. For a frame without slabs, untick them in Building loads.</source>
      <translation>Нагрузка ни на что не опирается: в каркасе нет для неё плиты или балки. Начертите её или удалите эту нагрузку. Для каркаса без плит снимите их флажок в окне «Нагрузки на здание».</translation>
    </message>
    <message>
      <source>It stands apart from the columns and beams.</source>
      <translation>Тело стоит отдельно от колонн и балок.</translation>
    </message>
    <message>
      <source>It stops just short of {name}, which may be meant to bear it.</source>
      <translation>Оно немного не доходит до {name}, который, возможно, должен его нести.</translation>
    </message>
    <message>
      <source>It thickens the slab {name}, and counts with it.</source>
      <translation>Оно утолщает плиту {name} и учитывается вместе с ней.</translation>
    </message>
    <message>
      <source>Italy</source>
      <translation>Италия</translation>
    </message>
    <message>
      <source>Its area {symbol}, mm²</source>
      <translation>Её площадь {symbol}, мм²</translation>
    </message>
    <message>
      <source>Its axis is not clear from its shape or type. It is taken as a beam {length:.0f} mm long; if that is wrong, set the axis.</source>
      <translation>По форме или типу ось элемента неоднозначна. Он принят за балку длиной {length:.0f} мм; если это не так, задайте ось.</translation>
    </message>
    <message>
      <source>Its axis is not clear from its shape or type. It is taken as a column {length:.0f} mm high; if that is wrong, set the axis.</source>
      <translation>По форме или типу ось элемента неоднозначна. Он принят за колонну высотой {length:.0f} мм; если это не так, задайте ось.</translation>
    </message>
    <message>
      <source>Its case {case} is given twice; rename or remove one.</source>
      <translation>Загружение {case} задано для элемента дважды; переименуйте или удалите одно.</translation>
    </message>
    <message>
      <source>Its code is {own}, but the frame's loads follow {code}; give both the same code.</source>
      <translation>Его нормы — {own}, а нагрузки каркаса заданы по {code}; выберите для обоих одинаковые нормы.</translation>
    </message>
    <message>
      <source>Its contents are not loaded. Expand it in the tree.</source>
      <translation>Содержимое объекта не загружено. Разверните его в дереве.</translation>
    </message>
    <message>
      <source>Its contents are not loaded. Expand it, or set its Shape Mode to Shape.</source>
      <translation>Содержимое объекта не загружено. Разверните его или задайте Shape Mode = Shape.</translation>
    </message>
    <message>
      <source>Its depth x, mm</source>
      <translation>Её высота x, мм</translation>
    </message>
    <message>
      <source>Its diagram</source>
      <translation>Его диаграмма</translation>
    </message>
    <message>
      <source>Its forces at failure</source>
      <translation>Усилия в нём при разрушении</translation>
    </message>
    <message>
      <source>Its forces depend on something that the model lacks. {reason}</source>
      <translation>Его усилия зависят от того, чего не хватает в модели. {reason}</translation>
    </message>
    <message>
      <source>Its greatest moment lies between the stored points; raise NumPointsMoment.</source>
      <translation>Наибольший момент приходится между сохранёнными точками; увеличьте NumPointsMoment.</translation>
    </message>
    <message>
      <source>Its hinge lies beyond its joint, so it would not act. End it at the axis or the face of its support.</source>
      <translation>Его шарнир лежит за узлом и поэтому не работал бы. Закончите элемент на оси или на грани опоры.</translation>
    </message>
    <message>
      <source>Its imported forces could not be used. {reason} After that, import the forces again, or delete “{record}”.</source>
      <translation>Импортированные усилия не удалось использовать. {reason} Затем импортируйте их снова или удалите «{record}».</translation>
    </message>
    <message>
      <source>Its long-term part</source>
      <translation>Её длительная часть</translation>
    </message>
    <message>
      <source>Its material, {material}, is not concrete.</source>
      <translation>Материал объекта, {material}, — не бетон.</translation>
    </message>
    <message>
      <source>Its name suggests a foundation.</source>
      <translation>Имя объекта указывает на фундамент.</translation>
    </message>
    <message>
      <source>Its name suggests a slab, a step, a fixing, or a part that is not concrete.</source>
      <translation>Имя объекта указывает на плиту, ступень, крепление или деталь не из бетона.</translation>
    </message>
    <message>
      <source>Its offset from the centroid, y and z</source>
      <translation>Её смещение от центра тяжести, y и z</translation>
    </message>
    <message>
      <source>Its own loads are checked too, between the same restraints, so they must include the frame's sway.</source>
      <translation>Собственные нагрузки элемента тоже проверены, между теми же закреплениями, поэтому они должны учитывать смещение каркаса.</translation>
    </message>
    <message>
      <source>Its part along y</source>
      <translation>Его составляющая вдоль y</translation>
    </message>
    <message>
      <source>Its part along z</source>
      <translation>Его составляющая вдоль z</translation>
    </message>
    <message>
      <source>Its part from shrinkage</source>
      <translation>Его часть от усадки</translation>
    </message>
    <message>
      <source>Its part that is sure to act, q1</source>
      <translation>Её часть, которая заведомо действует, q1</translation>
    </message>
    <message>
      <source>Its section is a triangle, like a step or a fillet.</source>
      <translation>Сечение объекта треугольное, как у ступени или вута.</translation>
    </message>
    <message>
      <source>Its shape</source>
      <translation>Параметры её формы</translation>
    </message>
    <message>
      <source>Its shape is missing or cannot be built. Export it as a solid.</source>
      <translation>Формы объекта нет или её не удаётся построить. Экспортируйте его как тело.</translation>
    </message>
    <message>
      <source>Its slab cannot be taken as triangles and trapezoids, so the slab carries a part of the load in its place. Reinforce the slab for its moments.</source>
      <translation>Её плиту нельзя разложить на треугольники и трапеции, поэтому плита несёт часть нагрузки вместо неё. Заармируйте плиту на её моменты.</translation>
    </message>
    <message>
      <source>Its solid has been deleted.</source>
      <translation>Тело элемента удалено.</translation>
    </message>
    <message>
      <source>Its solid was deleted, or has been split into several solids. Select the member again.</source>
      <translation>Тело элемента исчезло или распалось на несколько. Выберите элемент снова.</translation>
    </message>
    <message>
      <source>Its stability comes from the frame, so it relies on the joints and supports as they are modelled.</source>
      <translation>Устойчивость элемента определена из расчёта каркаса, поэтому она зависит от узлов и опор, заданных в модели.</translation>
    </message>
    <message>
      <source>Its stations begin at {x:g} mm; measure x from the member's start.</source>
      <translation>Сечения элемента начинаются с {x:g} мм; отсчитывайте x от его начала.</translation>
    </message>
    <message>
      <source>Its stations end at {x:g} mm, but it is {length:g} mm long; check the unit of x and the name.</source>
      <translation>Сечения элемента кончаются на {x:g} мм, а его длина {length:g} мм; проверьте единицу x и имя.</translation>
    </message>
    <message>
      <source>Its type is Member, and nothing says that it is concrete.</source>
      <translation>Тип объекта — Member, и ничто не указывает на бетон.</translation>
    </message>
    <message>
      <source>Its type is {type}, not a column or a beam.</source>
      <translation>Тип объекта — {type}, а не колонна или балка.</translation>
    </message>
    <message>
      <source>Its type is {type}, which is no part of a frame.</source>
      <translation>Его тип — {type}, и он не является частью каркаса.</translation>
    </message>
    <message>
      <source>Its weight and the loads on it go to what bears it. It stiffens nothing.</source>
      <translation>Его вес и нагрузки на нём передаются на то, что его несёт. Жёсткости оно не добавляет.</translation>
    </message>
    <message>
      <source>Its weight goes to the ground.</source>
      <translation>Его вес передаётся на грунт.</translation>
    </message>
    <message>
      <source>Joint</source>
      <translation>Стык</translation>
    </message>
    <message>
      <source>Joint cracking</source>
      <translation>Трещины в стыке</translation>
    </message>
    <message>
      <source>Joint {name}</source>
      <translation>Стык {name}</translation>
    </message>
    <message>
      <source>Joint {name} has no pad; type in its size.</source>
      <translation>У стыка {name} нет площадки; введите её размер.</translation>
    </message>
    <message>
      <source>Joint {name} has too little transverse steel for its force to spread; add meshes, or enlarge the pad.</source>
      <translation>В стыке {name} недостаточно поперечной арматуры для распределения силы; добавьте сетки или увеличьте площадку.</translation>
    </message>
    <message>
      <source>Joint {name} is in tension, which a contact cannot carry; check its anchors by hand, and give its force.</source>
      <translation>Стык {name} растянут, а контакт растяжения не воспринимает; проверьте его анкеры вручную и задайте силу на нём.</translation>
    </message>
    <message>
      <source>Joint {name} on {column}</source>
      <translation>Стык {name} на {column}</translation>
    </message>
    <message>
      <source>Joint {name} was saved by a newer release; update RCDeformation.</source>
      <translation>Стык {name} сохранён в более новой версии; обновите RCDeformation.</translation>
    </message>
    <message>
      <source>Joint {name}, by a research method: {note}</source>
      <translation>Стык {name}, по исследовательской методике: {note}</translation>
    </message>
    <message>
      <source>Joint {name}: no flat face of {other} lies on the column's end, within {gap:g} mm; move it or type a pad.</source>
      <translation>Стык {name}: ни одна плоская грань объекта {other} не лежит на торце колонны с допуском {gap:g} мм; передвиньте его или введите площадку вручную.</translation>
    </message>
    <message>
      <source>Joint {name}: {note}</source>
      <translation>Стык {name}: {note}</translation>
    </message>
    <message>
      <source>Keeping the creep linear takes {share:.0f} % more steel; a larger section or stronger concrete saves it.</source>
      <translation>Чтобы ползучесть оставалась линейной, нужно на {share:.0f} % больше стали; большее сечение или более прочный бетон её сэкономит.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <source>Kind, size, length, bars</source>
      <translation>Вид, сечение, длина, арматура</translation>
    </message>
    <message>
      <source>Kind, size…</source>
      <translation>Вид, сечение…</translation>
    </message>
    <message>
      <source>Lacks input</source>
      <translation>Не хватает данных</translation>
    </message>
    <message>
      <source>Lacks input: {what}</source>
      <translation>Не хватает данных: {what}</translation>
    </message>
    <message>
      <source>Lapped, %</source>
      <translation>Стыкуется, %</translation>
    </message>
    <message>
      <source>Laps</source>
      <translation>Нахлёстки</translation>
    </message>
    <message>
      <source>Largest aggregate, mm</source>
      <translation>Крупность заполнителя, мм</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Позже</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Расположение</translation>
    </message>
    <message>
      <source>Ld.</source>
      <translation>Нагр.</translation>
    </message>
    <message>
      <source>Leans toward, °</source>
      <translation>Направление наклона, °</translation>
    </message>
    <message>
      <source>Least M/N, {symbol}, mm</source>
      <translation>Наименьшее M/N, {symbol}, мм</translation>
    </message>
    <message>
      <source>Least area of links</source>
      <translation>Минимальная площадь хомутов</translation>
    </message>
    <message>
      <source>Least bar strain {symbol}, ‰</source>
      <translation>Наименьшая деформация арматуры {symbol}, ‰</translation>
    </message>
    <message>
      <source>Least concrete strain {symbol}, ‰</source>
      <translation>Наименьшая деформация бетона {symbol}, ‰</translation>
    </message>
    <message>
      <source>Least cover, mm</source>
      <translation>Мин. защитный слой, мм</translation>
    </message>
    <message>
      <source>Least moment that is carried at this N</source>
      <translation>Наименьший момент, воспринимаемый при этой N</translation>
    </message>
    <message>
      <source>Least qsw that counts</source>
      <translation>Наименьшее учитываемое qsw</translation>
    </message>
    <message>
      <source>Least reinforcement</source>
      <translation>Минимальное армирование</translation>
    </message>
    <message>
      <source>Least reinforcement at a face</source>
      <translation>Минимальная арматура у грани</translation>
    </message>
    <message>
      <source>Least reinforcement for crack control</source>
      <translation>Наименьшее армирование для ограничения трещин</translation>
    </message>
    <message>
      <source>Least tension reinforcement</source>
      <translation>Минимальная растянутая арматура</translation>
    </message>
    <message>
      <source>Leave the selected members out; the report names them</source>
      <translation>Не проверять выбранные элементы; они будут названы в отчёте</translation>
    </message>
    <message>
      <source>Left (−y), between</source>
      <translation>Слева (−y), промежуточные</translation>
    </message>
    <message>
      <source>Left out ({count})</source>
      <translation>Пропущено ({count})</translation>
    </message>
    <message>
      <source>Left out: {name}. {reason}</source>
      <translation>Пропущено: {name}. {reason}</translation>
    </message>
    <message>
      <source>Legs along z, y</source>
      <translation>Ветвей вдоль z, y</translation>
    </message>
    <message>
      <source>Legs run along the centre line from corner to corner. A length is that to which the bar is cut, so it allows for the round bends. x is where a bar starts, from the member's start. A grey bar comes from the next span or column, and is scheduled there.</source>
      <translation>Участки измерены по оси стержня от угла до угла. Длина — это длина заготовки, с учётом скругления загибов. x — начало стержня, от начала элемента. Серый стержень заходит из соседнего пролёта или колонны и учтён в их спецификации.</translation>
    </message>
    <message>
      <source>Legs that hold the bars of a face</source>
      <translation>Ветви хомутов, удерживающие стержни грани</translation>
    </message>
    <message>
      <source>Legs, mm</source>
      <translation>Участки, мм</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Длина</translation>
    </message>
    <message>
      <source>Length of that line, uk</source>
      <translation>Длина этой линии, uk</translation>
    </message>
    <message>
      <source>Length Δx</source>
      <translation>Участок Δx</translation>
    </message>
    <message>
      <source>Length, mm</source>
      <translation>Длина, мм</translation>
    </message>
    <message>
      <source>Lesser side b</source>
      <translation>Меньшая сторона b</translation>
    </message>
    <message>
      <source>Level of the ground, mm</source>
      <translation>Уровень земли, мм</translation>
    </message>
    <message>
      <source>Lever arm z</source>
      <translation>Плечо внутренней пары z</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Предел</translation>
    </message>
    <message>
      <source>Limit for {plane} ({supports})</source>
      <translation>Предельное значение для {plane} ({supports})</translation>
    </message>
    <message>
      <source>Limit in uniform compression</source>
      <translation>Предельная при равномерном сжатии</translation>
    </message>
    <message>
      <source>Limit {symbol}</source>
      <translation>Предельное значение {symbol}</translation>
    </message>
    <message>
      <source>Limit {symbol}, mm</source>
      <translation>Предельное значение {symbol}, мм</translation>
    </message>
    <message>
      <source>Limit, MPa</source>
      <translation>Предельное, МПа</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Предельные значения</translation>
    </message>
    <message>
      <source>Line load</source>
      <translation>Линейная нагрузка</translation>
    </message>
    <message>
      <source>Lines that run through no member: {names}.</source>
      <translation>Линии, не проходящие ни через один элемент: {names}.</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Хомуты</translation>
    </message>
    <message>
      <source>Links of {name} lie outside the concrete and are not counted. Move them into it.</source>
      <translation>Хомуты {name} лежат вне бетона и не учтены. Переместите их в бетон.</translation>
    </message>
    <message>
      <source>Links under torsion alone</source>
      <translation>Хомуты при действии только кручения</translation>
    </message>
    <message>
      <source>Links {name}</source>
      <translation>Поперечная арматура {name}</translation>
    </message>
    <message>
      <source>Links, Qsw</source>
      <translation>Хомуты, Qsw</translation>
    </message>
    <message>
      <source>Links, VRd,s</source>
      <translation>Хомуты, VRd,s</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Нагрузка</translation>
    </message>
    <message>
      <source>Load against deflection</source>
      <translation>Зависимость «нагрузка–прогиб»</translation>
    </message>
    <message>
      <source>Load against sway, for the combinations with the least load factors</source>
      <translation>Нагрузка и горизонтальное перемещение для сочетаний с наименьшими коэффициентами запаса</translation>
    </message>
    <message>
      <source>Load at cracking</source>
      <translation>Нагрузка образования трещины</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>Загружение</translation>
    </message>
    <message>
      <source>Load factor</source>
      <translation>Коэффициент запаса</translation>
    </message>
    <message>
      <source>Load factor of the frame</source>
      <translation>Коэффициент запаса каркаса</translation>
    </message>
    <message>
      <source>Load on slabs</source>
      <translation>Нагрузка на плиты</translation>
    </message>
    <message>
      <source>Load sheets: {warning}</source>
      <translation>Таблицы нагрузок: {warning}</translation>
    </message>
    <message>
      <source>Load tables</source>
      <translation>Таблицы нагрузок</translation>
    </message>
    <message>
      <source>Load {name}: fails, utilisation {value}</source>
      <translation>Нагрузка {name}: нарушение, использование {value}</translation>
    </message>
    <message>
      <source>Load {name}: unchecked</source>
      <translation>Нагрузка {name}: не проверено</translation>
    </message>
    <message>
      <source>Load {name}: utilisation {value}</source>
      <translation>Нагрузка {name}: использование {value}</translation>
    </message>
    <message>
      <source>Load, kN/m</source>
      <translation>Нагрузка, кН/м</translation>
    </message>
    <message>
      <source>Loaded area {symbol}</source>
      <translation>Площадь смятия {symbol}</translation>
    </message>
    <message>
      <source>Loading</source>
      <translation>Нагрузка</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Нагрузки</translation>
    </message>
    <message>
      <source>Loads X, Y, Z, kN</source>
      <translation>Нагрузки X, Y, Z, кН</translation>
    </message>
    <message>
      <source>Loads that are not plotted, because they were checked on another section or with other strengths: {count}.</source>
      <translation>Не показано нагрузок, для которых определяющими являются другое сечение или другие сопротивления: {count}.</translation>
    </message>
    <message>
      <source>Loads: first-order forces, from the start to the end; compression is positive</source>
      <translation>Нагрузки: усилия первого порядка, от начала до конца; сжатие положительно</translation>
    </message>
    <message>
      <source>Loads: {loads}. Members with loads: {members} of {total}.</source>
      <translation>Нагрузок: {loads}. Элементов с нагрузками: {members} из {total}.</translation>
    </message>
    <message>
      <source>Local compression</source>
      <translation>Местное сжатие</translation>
    </message>
    <message>
      <source>Long-term crack limit, mm</source>
      <translation>Предельное продолжительное раскрытие трещин, мм</translation>
    </message>
    <message>
      <source>Longitudinal shear stress vEd</source>
      <translation>Напряжение продольного сдвига vEd</translation>
    </message>
    <message>
      <source>Look up</source>
      <translation>Найти по таблице</translation>
    </message>
    <message>
      <source>Loose, with no path to a support: {names}. Join it to the frame, or add a support.</source>
      <translation>Не связано ни с одной опорой: {names}. Присоедините к каркасу или добавьте опору.</translation>
    </message>
    <message>
      <source>M = {moment} kN·m, {symbol} = {resistance} kN·m at N = {force} kN</source>
      <translation>M = {moment} кН·м, {symbol} = {resistance} кН·м при N = {force} кН</translation>
    </message>
    <message>
      <source>M, kN·m</source>
      <translation>M, кН·м</translation>
    </message>
    <message>
      <source>MPa</source>
      <translation>МПа</translation>
    </message>
    <message>
      <source>Main bars</source>
      <translation>Продольная арматура</translation>
    </message>
    <message>
      <source>Main bars {name}</source>
      <translation>Продольная арматура {name}</translation>
    </message>
    <message>
      <source>Mark</source>
      <translation>Марка</translation>
    </message>
    <message>
      <source>Mark {mark}; links {links}; {mass:.0f} kg, {density:.0f} kg/m³.</source>
      <translation>Марка {mark}; хомуты {links}; {mass:.0f} кг, {density:.0f} кг/м³.</translation>
    </message>
    <message>
      <source>Masonry wall</source>
      <translation>Каменная стена</translation>
    </message>
    <message>
      <source>Mass, kg</source>
      <translation>Масса, кг</translation>
    </message>
    <message>
      <source>Matching the loads…</source>
      <translation>Сопоставление нагрузок…</translation>
    </message>
    <message>
      <source>Material values</source>
      <translation>Характеристики материалов</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>Материалы</translation>
    </message>
    <message>
      <source>Materials and stability</source>
      <translation>Материалы и устойчивость</translation>
    </message>
    <message>
      <source>Mean shear force over Δx</source>
      <translation>Средняя поперечная сила на длине Δx</translation>
    </message>
    <message>
      <source>Mean strain {symbol}, ‰</source>
      <translation>Средняя деформация {symbol}, ‰</translation>
    </message>
    <message>
      <source>Measured between the outer bars. If empty, the mesh is the rectangle around the centres of the main bars</source>
      <translation>Между крайними стержнями; если не задано — прямоугольник вокруг центров продольных стержней</translation>
    </message>
    <message>
      <source>Measured crack, mm</source>
      <translation>Измеренная трещина, мм</translation>
    </message>
    <message>
      <source>Measured or own values: concrete</source>
      <translation>Измеренные или свои значения: бетон</translation>
    </message>
    <message>
      <source>Measured or own values: steel</source>
      <translation>Измеренные или свои значения: сталь</translation>
    </message>
    <message>
      <source>Measuring the members…</source>
      <translation>Измерение элементов…</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>Элемент</translation>
    </message>
    <message>
      <source>Member {name} has no segment {number}.</source>
      <translation>У элемента {name} нет участка {number}.</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Элементы</translation>
    </message>
    <message>
      <source>Members left without forces: {count}.</source>
      <translation>Элементов, оставшихся без усилий: {count}.</translation>
    </message>
    <message>
      <source>Members that depend on it, and are not checked: {count}.</source>
      <translation>Элементов, которые от этого зависят и не проверяются: {count}.</translation>
    </message>
    <message>
      <source>Members with a cage: {count} of {total}. Marks: {marks}. Steel: {mass:.0f} kg, or {density:.0f} kg/m³.</source>
      <translation>Элементов с каркасом: {count} из {total}. Марок: {marks}. Сталь: {mass:.0f} кг, или {density:.0f} кг/м³.</translation>
    </message>
    <message>
      <source>Members with a chapter: {count}; the rest are in the summary.</source>
      <translation>Элементов с отдельным разделом: {count}; остальные приведены в сводке.</translation>
    </message>
    <message>
      <source>Members with no rows: {names}.</source>
      <translation>Элементы, для которых нет строк: {names}.</translation>
    </message>
    <message>
      <source>Members with plots: {count}, the failing and most utilised first.</source>
      <translation>Элементов с графиками: {count}, в первую очередь с нарушениями и наибольшим коэффициентом использования.</translation>
    </message>
    <message>
      <source>Members with the calculation of each check: {count}, chosen in the same way.</source>
      <translation>Элементов с выкладками всех проверок: {count}, выбранных так же.</translation>
    </message>
    <message>
      <source>Members: {count}</source>
      <translation>Элементов: {count}</translation>
    </message>
    <message>
      <source>Members: {total}. Pass: {passed}. Fail: {failed}. Unchecked: {unchecked}.</source>
      <translation>Элементов: {total}. Проходят: {passed}. С нарушениями: {failed}. Не проверено: {unchecked}.</translation>
    </message>
    <message>
      <source>Members: {total}. Pass: {passed}. Fail: {failed}. Unchecked: {unchecked}. Out of date: {stale}.</source>
      <translation>Элементов: {total}. Проходят: {passed}. С нарушениями: {failed}. Не проверено: {unchecked}. Устарело: {stale}.</translation>
    </message>
    <message>
      <source>Mesh bars across the tearing zone, Asw</source>
      <translation>Стержни сеток, пересекающие зону отрыва, Asw</translation>
    </message>
    <message>
      <source>Mesh centre, mm</source>
      <translation>Центр сетки, мм</translation>
    </message>
    <message>
      <source>Mesh of slabs and walls, mm</source>
      <translation>Сетка плит и стен, мм</translation>
    </message>
    <message>
      <source>Mesh size, mm</source>
      <translation>Размер сетки, мм</translation>
    </message>
    <message>
      <source>Mesh steel</source>
      <translation>Сталь сеток</translation>
    </message>
    <message>
      <source>Mesh stress σsw</source>
      <translation>Напряжение в сетках σsw</translation>
    </message>
    <message>
      <source>Meshes</source>
      <translation>Сетки</translation>
    </message>
    <message>
      <source>Meshes {name}</source>
      <translation>Сетки {name}</translation>
    </message>
    <message>
      <source>Midway between the table's values, interpolation gives f_N too high by up to {f_N:g} %, f_M by up to {f_M:g} % and f_W by up to {f_W:g} %. It gives Σε too low by up to {sums:g} %.</source>
      <translation>Посередине между узлами таблицы интерполяция завышает f_N не более чем на {f_N:g} %, f_M — на {f_M:g} %, f_W — на {f_W:g} % и занижает Σε не более чем на {sums:g} %.</translation>
    </message>
    <message>
      <source>Missed joint</source>
      <translation>Пропущенный узел</translation>
    </message>
    <message>
      <source>Modulus</source>
      <translation>Модуль упругости</translation>
    </message>
    <message>
      <source>Modulus in service</source>
      <translation>Модуль упругости для II группы</translation>
    </message>
    <message>
      <source>Moment against curvature at N = {axial} kN, for a moment at {angle}° from My towards Mz, by the design diagrams. Cracking is where the elastic tensile stress reaches fctm (Rbt,ser).</source>
      <translation>Зависимость «момент–кривизна» при N = {axial} кН для момента под углом {angle}° от My к Mz, по расчётным диаграммам. Трещина образуется, когда упругое растягивающее напряжение достигает fctm (Rbt,ser).</translation>
    </message>
    <message>
      <source>Moment at {angle}°</source>
      <translation>Момент: {angle}°</translation>
    </message>
    <message>
      <source>Moment {name} in the plates</source>
      <translation>Момент {name} в плитах и стенах</translation>
    </message>
    <message>
      <source>Moment {symbol}</source>
      <translation>Момент {symbol}</translation>
    </message>
    <message>
      <source>Moment, kN·m</source>
      <translation>Момент, кН·м</translation>
    </message>
    <message>
      <source>Moment, °</source>
      <translation>Момент, °</translation>
    </message>
    <message>
      <source>Moments and deflection at failure</source>
      <translation>Моменты и прогиб при разрушении</translation>
    </message>
    <message>
      <source>Moments are about the centroid of the gross concrete. Lengths are in mm.</source>
      <translation>Моменты даны относительно центра тяжести бетонного сечения брутто. Длины — в мм.</translation>
    </message>
    <message>
      <source>Moment–curvature</source>
      <translation>Момент–кривизна</translation>
    </message>
    <message>
      <source>Most compressed corner (y, z), mm</source>
      <translation>Наиболее сжатый угол (y, z), мм</translation>
    </message>
    <message>
      <source>My own, starting from these</source>
      <translation>Собственные, на основе этих</translation>
    </message>
    <message>
      <source>My, kN·m</source>
      <translation>My, кН·м</translation>
    </message>
    <message>
      <source>My, moment about y</source>
      <translation>My, момент относительно y</translation>
    </message>
    <message>
      <source>My–Mz</source>
      <translation>My–Mz</translation>
    </message>
    <message>
      <source>My–Mz at N = {axial} kN</source>
      <translation>My–Mz при N = {axial} кН</translation>
    </message>
    <message>
      <source>My–Mz diagram at N = {axial} kN. The marks are first-order loads. Hollow marks have another N, so do not compare them with this curve.</source>
      <translation>Диаграмма My–Mz при N = {axial} кН. Отметки — нагрузки первого порядка; у незакрашенных другая N, и по этой кривой о них судить нельзя.</translation>
    </message>
    <message>
      <source>Mz, kN·m</source>
      <translation>Mz, кН·м</translation>
    </message>
    <message>
      <source>Mz, moment about z</source>
      <translation>Mz, момент относительно z</translation>
    </message>
    <message>
      <source>M–κ at N = {axial} kN, {angle}° from My</source>
      <translation>M–κ при N = {axial} кН, {angle}° к My</translation>
    </message>
    <message>
      <source>N = {N} kN cannot be carried with a moment in this direction.</source>
      <translation>N = {N} кН не воспринимается с моментом в этом направлении.</translation>
    </message>
    <message>
      <source>N = {N} kN, My = {My} kN·m, Mz = {Mz} kN·m</source>
      <translation>N = {N} кН, My = {My} кН·м, Mz = {Mz} кН·м</translation>
    </message>
    <message>
      <source>N exceeds the capacity; it must be from {least} to {most} kN.</source>
      <translation>Такая N не воспринимается: она должна быть от {least} до {most} кН.</translation>
    </message>
    <message>
      <source>N in kN; compression is positive</source>
      <translation>N в кН; сжатие положительно</translation>
    </message>
    <message>
      <source>N, axial force</source>
      <translation>N, продольная сила</translation>
    </message>
    <message>
      <source>N, kN</source>
      <translation>N, кН</translation>
    </message>
    <message>
      <source>N, kN (compression +)</source>
      <translation>N, кН (сжатие +)</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Имя</translation>
    </message>
    <message>
      <source>National annex</source>
      <translation>Национальное приложение</translation>
    </message>
    <message>
      <source>National parameters</source>
      <translation>Национальные параметры</translation>
    </message>
    <message>
      <source>Ncrc / Nmax (research)</source>
      <translation>Ncrc / Nmax (исслед.)</translation>
    </message>
    <message>
      <source>Needed and provided tensile force for {moment}, under all loads</source>
      <translation>Эпюра материалов: требуемое и обеспеченное усилие растяжения для {moment}, при всех нагрузках</translation>
    </message>
    <message>
      <source>Needs M ≥ {moment} kN·m</source>
      <translation>Нужен M ≥ {moment} кН·м</translation>
    </message>
    <message>
      <source>Neutral axis</source>
      <translation>Нейтральная ось</translation>
    </message>
    <message>
      <source>Neutral axis at {angle}°</source>
      <translation>Нейтральная ось: {angle}°</translation>
    </message>
    <message>
      <source>Neutral axis, anticlockwise from y, °</source>
      <translation>Нейтральная ось, от y против часовой стрелки, °</translation>
    </message>
    <message>
      <source>New load sheet</source>
      <translation>Новая таблица нагрузок</translation>
    </message>
    <message>
      <source>Nmax by the research method, for comparison</source>
      <translation>Nmax по исследовательской методике, для сравнения</translation>
    </message>
    <message>
      <source>No bars</source>
      <translation>Нет арматуры</translation>
    </message>
    <message>
      <source>No bars: add main bars to the member, or give a layout of bars.</source>
      <translation>Нет арматуры: добавьте в элемент продольные стержни или задайте их раскладку.</translation>
    </message>
    <message>
      <source>No beam carries the slab {name}. Add beams, or let it be meshed.</source>
      <translation>Плиту {name} не несёт ни одна балка. Добавьте балки или разрешите разбить её сеткой.</translation>
    </message>
    <message>
      <source>No case has self_weight, so the frame's own weight counts only if it is among the loads.</source>
      <translation>Ни в одном загружении нет self_weight, поэтому собственный вес каркаса учтён, только если он есть среди нагрузок.</translation>
    </message>
    <message>
      <source>No column gives the sustained part of {forces}; it is taken as 0.</source>
      <translation>Нет столбца с длительной частью {forces}; она принята за 0.</translation>
    </message>
    <message>
      <source>No column names the case, so each row is a load of its own, constant along the member.</source>
      <translation>Столбца с загружением нет, поэтому каждая строка — отдельная нагрузка, постоянная вдоль элемента.</translation>
    </message>
    <message>
      <source>No column or beam bears it.</source>
      <translation>Его не несёт ни одна колонна или балка.</translation>
    </message>
    <message>
      <source>No column or beam was found. Press “Add or drop members” to see what was left out, and why.</source>
      <translation>Не найдено ни одной колонны или балки. Команда «Добавить или исключить элементы» покажет, что пропущено и почему.</translation>
    </message>
    <message>
      <source>No combination uses these cases: {names}.</source>
      <translation>Эти загружения не входят ни в одно сочетание: {names}.</translation>
    </message>
    <message>
      <source>No concrete is given; choose its class.</source>
      <translation>Бетон не задан; выберите его класс.</translation>
    </message>
    <message>
      <source>No concrete is given; name its class with --concrete.</source>
      <translation>Бетон не задан; укажите его класс параметром --concrete.</translation>
    </message>
    <message>
      <source>No imperfection is included: add it to e0. The other plane, shear and detailing are not covered.</source>
      <translation>Несовершенства не учтены: добавьте их к e0. Другая плоскость, поперечная сила и конструктивные требования не рассмотрены.</translation>
    </message>
    <message>
      <source>No library is missing.</source>
      <translation>Все библиотеки на месте.</translation>
    </message>
    <message>
      <source>No loads: give the member at least one ultimate load.</source>
      <translation>Нет нагрузок: задайте для элемента хотя бы одну расчётную нагрузку.</translation>
    </message>
    <message>
      <source>No member lies on the column. Its bars run {length:.0f} mm beyond its head, into a slab that is not checked. If there is none, give the option {option} to have them anchored within the column.</source>
      <translation>На колонне нет ни одного элемента. Её стержни выходят на {length:.0f} мм за верх, в плиту, которая не проверена. Если плиты нет, задайте параметр {option}, чтобы заанкерить их в самой колонне.</translation>
    </message>
    <message>
      <source>No member lies under the column. Its starter bars stand {depth:.0f} mm deep in a footing that is not checked, with feet of {foot:.0f} mm; make the footing large enough for them.</source>
      <translation>Под колонной нет ни одного элемента. Её выпуски заходят на {depth:.0f} мм в фундамент, который не проверен, и имеют лапки {foot:.0f} мм; сделайте фундамент достаточным для них.</translation>
    </message>
    <message>
      <source>No mesh bar crosses the tearing zone, so the force must stay below Ncrc = {first:.0f} kN. This condition is met.</source>
      <translation>Ни один стержень сеток не пересекает зону отрыва, поэтому сила должна быть меньше Ncrc = {first:.0f} кН; это выполняется.</translation>
    </message>
    <message>
      <source>No moment in this direction can be carried at this axial force.</source>
      <translation>При этой продольной силе сечение не воспринимает никакого момента в этом направлении.</translation>
    </message>
    <message>
      <source>No more than {most} rows can be pasted at once.</source>
      <translation>Наибольшее число строк для одной вставки: {most}.</translation>
    </message>
    <message>
      <source>No permitted amount of steel is enough. {place} cannot be met.</source>
      <translation>Никакого допустимого количества арматуры не хватает. {place}: условие не выполняется.</translation>
    </message>
    <message>
      <source>No permitted amount of steel is enough. {place}: the utilisation is still {usage:.2f}.</source>
      <translation>Никакого допустимого количества арматуры не хватает. {place}: коэффициент использования всё ещё {usage:.2f}.</translation>
    </message>
    <message>
      <source>No pip was found for this Python.</source>
      <translation>Для этого Python не найден pip.</translation>
    </message>
    <message>
      <source>No real bars of this pattern both meet the detailing rules and carry the loads; enlarge the section, or try another pattern or other diameters.</source>
      <translation>Ни один набор стержней по этой схеме не удовлетворяет одновременно конструктивным требованиям и нагрузкам; увеличьте сечение либо попробуйте другую схему или другие диаметры.</translation>
    </message>
    <message>
      <source>No section cracks under this load; the section that is closest to cracking is shown.</source>
      <translation>От этой нагрузки трещин нет ни в одном сечении; показано ближайшее к их образованию.</translation>
    </message>
    <message>
      <source>No section to draw; see Notes.</source>
      <translation>Нет сечения для построения; см. «Заметки».</translation>
    </message>
    <message>
      <source>No size up to five times this one would do; check the loads and their units.</source>
      <translation>Не хватает даже впятеро большего размера; проверьте нагрузки и их единицы.</translation>
    </message>
    <message>
      <source>No steel in this section is enough {condition}.</source>
      <translation>В этом сечении никакой арматуры не хватает, {condition}.</translation>
    </message>
    <message>
      <source>No steel is given; choose its class.</source>
      <translation>Сталь не задана; выберите класс арматуры.</translation>
    </message>
    <message>
      <source>No steel is given; name its class with --steel.</source>
      <translation>Арматура не задана; укажите её класс параметром --steel.</translation>
    </message>
    <message>
      <source>No ultimate load: strength is not checked; add one.</source>
      <translation>Нет расчётной нагрузки: прочность не проверена; добавьте её.</translation>
    </message>
    <message>
      <source>None of StructureTools' lines runs through a member, so nothing was imported.</source>
      <translation>Ни одна линия StructureTools не проходит через элемент, поэтому ничего не импортировано.</translation>
    </message>
    <message>
      <source>Norway</source>
      <translation>Норвегия</translation>
    </message>
    <message>
      <source>Not checked for lack of input</source>
      <translation>Не проверено из-за нехватки данных</translation>
    </message>
    <message>
      <source>Not checked for lack of input: {count}; see Notes.</source>
      <translation>Не проверено (нет данных): {count}; см. Заметки.</translation>
    </message>
    <message>
      <source>Not checked, for lack of input</source>
      <translation>Не проверено из-за нехватки данных</translation>
    </message>
    <message>
      <source>Not covered</source>
      <translation>Не рассматривается</translation>
    </message>
    <message>
      <source>Not covered: {topics}.</source>
      <translation>Не рассматривается: {topics}.</translation>
    </message>
    <message>
      <source>Not read</source>
      <translation>Не читать</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Не указано</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Заметки</translation>
    </message>
    <message>
      <source>Notes ({count})</source>
      <translation>Заметки ({count})</translation>
    </message>
    <message>
      <source>Notes on this run</source>
      <translation>Примечания к этому расчёту</translation>
    </message>
    <message>
      <source>Nothing in this document has been checked yet; select a member and press Check.</source>
      <translation>В этом документе ещё ничего не проверено; выберите элемент и нажмите «Проверить».</translation>
    </message>
    <message>
      <source>Nothing says what these walls are made of, so they are only loads, as heavy as concrete: {names}. Give them a material, or say in the frame's settings what such walls are.</source>
      <translation>Нигде не сказано, из чего эти стены, поэтому они служат только нагрузкой, тяжёлой, как бетон: {names}. Задайте им материал или укажите в настройках каркаса, чем являются такие стены.</translation>
    </message>
    <message>
      <source>Number of bars</source>
      <translation>Число стержней</translation>
    </message>
    <message>
      <source>Number of members</source>
      <translation>Число элементов</translation>
    </message>
    <message>
      <source>Number, spacing in mm</source>
      <translation>Число, шаг в мм</translation>
    </message>
    <message>
      <source>Numbers such as {text} are read as thousands, not as decimals.</source>
      <translation>Числа вида {text} прочитаны как тысячи, а не как десятичные дроби.</translation>
    </message>
    <message>
      <source>N–M</source>
      <translation>N–M</translation>
    </message>
    <message>
      <source>N–M diagram, for a moment at {angle}° from My towards Mz. The marks are first-order loads. Hollow marks lie in other planes, so do not compare them with this curve.</source>
      <translation>Диаграмма N–M для момента под углом {angle}° от My к Mz. Отметки — нагрузки первого порядка; незакрашенные лежат в других плоскостях, и по этой кривой о них судить нельзя.</translation>
    </message>
    <message>
      <source>N–M, moment at {angle}° from My</source>
      <translation>N–M, момент под {angle}° к My</translation>
    </message>
    <message>
      <source>N–My–Mz surface</source>
      <translation>Поверхность N–My–Mz</translation>
    </message>
    <message>
      <source>N–My–Mz surface of utilisation 1, with the first-order loads.</source>
      <translation>Поверхность N–My–Mz с коэффициентом использования 1 и нагрузки первого порядка.</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Объект</translation>
    </message>
    <message>
      <source>Objects left out</source>
      <translation>Пропущенные объекты</translation>
    </message>
    <message>
      <source>Of a service load; double-click to choose it</source>
      <translation>Для нормативной нагрузки; чтобы выбрать, щёлкните дважды</translation>
    </message>
    <message>
      <source>Of these values, only those of 10.3.6 are confirmed; compare the rest with the code.</source>
      <translation>Из этих значений подтверждены только значения п. 10.3.6; остальные сверьте с нормами.</translation>
    </message>
    <message>
      <source>Of {count} loads, only the governing ones are listed.</source>
      <translation>Всего нагрузок: {count}; приведены только определяющие.</translation>
    </message>
    <message>
      <source>On every beam</source>
      <translation>На каждую балку</translation>
    </message>
    <message>
      <source>One leg of the links, qsw,1</source>
      <translation>Одна ветвь хомутов, qsw,1</translation>
    </message>
    <message>
      <source>One point side load</source>
      <translation>Одна поперечная сила</translation>
    </message>
    <message>
      <source>One value, or values at equal steps from start to end, such as 120; -60</source>
      <translation>Одно значение или значения с равным шагом от начала до конца, например 120; -60</translation>
    </message>
    <message>
      <source>Only closed links carry a torque. Unless you choose, links with two legs each way count as closed.</source>
      <translation>Крутящий момент воспринимают только замкнутые хомуты. Если не выбрано иное, хомуты с двумя ветвями в каждом направлении считаются замкнутыми.</translation>
    </message>
    <message>
      <source>Only one of Max and Min is given, so the other is not checked: {cases}.</source>
      <translation>Задано только одно из Max и Min, поэтому другое не проверено: {cases}.</translation>
    </message>
    <message>
      <source>Only the chapters that are open are printed. Open one by its name or its box in the summary.</source>
      <translation>Печатаются только развёрнутые разделы. Чтобы развернуть раздел, нажмите имя элемента или его флажок в сводке.</translation>
    </message>
    <message>
      <source>Only the effective width of the flange counts ({clause}).</source>
      <translation>Учтена только расчётная ширина полки ({clause}).</translation>
    </message>
    <message>
      <source>Only the number of legs is known, so they are taken to stand where they serve best.</source>
      <translation>Известно только число ветвей хомутов, поэтому принято самое выгодное их расположение.</translation>
    </message>
    <message>
      <source>Only the storey with the greatest single load is drawn, at Z = {level} mm: {shown} of {count} members.</source>
      <translation>Показан только этаж с наибольшей отдельной нагрузкой, на Z = {level} мм. Элементов каркаса: {shown} из {count}.</translation>
    </message>
    <message>
      <source>Open all cages</source>
      <translation>Развернуть все каркасы</translation>
    </message>
    <message>
      <source>Open all members</source>
      <translation>Развернуть все элементы</translation>
    </message>
    <message>
      <source>Open links carry no torque, and the concrete alone is not enough; close the links.</source>
      <translation>Открытые хомуты не воспринимают крутящий момент, а одного бетона недостаточно; замкните хомуты.</translation>
    </message>
    <message>
      <source>Open mapping</source>
      <translation>Открыть схему импорта</translation>
    </message>
    <message>
      <source>Open mapping…</source>
      <translation>Открыть схему…</translation>
    </message>
    <message>
      <source>Open the failing members</source>
      <translation>Развернуть элементы, которые не проходят</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Опции</translation>
    </message>
    <message>
      <source>Or from the member's start, mm</source>
      <translation>Или от начала элемента, мм</translation>
    </message>
    <message>
      <source>Other loads that do not pass</source>
      <translation>Прочие нагрузки, которые НЕ проходят</translation>
    </message>
    <message>
      <source>Other loads that pass</source>
      <translation>Прочие нагрузки, которые проходят</translation>
    </message>
    <message>
      <source>Other slabs cover all of it; delete it.</source>
      <translation>Другие плиты полностью перекрывают это тело; удалите его.</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Устарело</translation>
    </message>
    <message>
      <source>Out of date: the model or its loads have changed. Press Analyse.</source>
      <translation>Устарело: модель или её нагрузки изменились. Нажмите «Рассчитать».</translation>
    </message>
    <message>
      <source>Outline (y; z)</source>
      <translation>Контур (y; z)</translation>
    </message>
    <message>
      <source>Overhang, mm</source>
      <translation>Свес, мм</translation>
    </message>
    <message>
      <source>PNG picture (*.png)</source>
      <translation>Изображение PNG (*.png)</translation>
    </message>
    <message>
      <source>Pad</source>
      <translation>Площадка</translation>
    </message>
    <message>
      <source>Pad centre, mm</source>
      <translation>Её центр, мм</translation>
    </message>
    <message>
      <source>Pad is on</source>
      <translation>Расположена на</translation>
    </message>
    <message>
      <source>Pad size, mm</source>
      <translation>Её размер, мм</translation>
    </message>
    <message>
      <source>Pad, y × z</source>
      <translation>Площадка, y × z</translation>
    </message>
    <message>
      <source>Parapet, mm</source>
      <translation>Парапет, мм</translation>
    </message>
    <message>
      <source>Partial factor</source>
      <translation>Коэффициент надёжности</translation>
    </message>
    <message>
      <source>Pass</source>
      <translation>Проходит</translation>
    </message>
    <message>
      <source>Passes with caution: {count}.</source>
      <translation>Проходят с оговоркой: {count}.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Схема</translation>
    </message>
    <message>
      <source>Peak strain of the bars, ‰</source>
      <translation>Пиковая деформация арматуры, ‰</translation>
    </message>
    <message>
      <source>Peak: {moment} kN·m</source>
      <translation>Максимум: {moment} кН·м</translation>
    </message>
    <message>
      <source>Permanent load on beams</source>
      <translation>Постоянная нагрузка на балки</translation>
    </message>
    <message>
      <source>Permanent, kN/m</source>
      <translation>Постоянная, кН/м</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Место</translation>
    </message>
    <message>
      <source>Plan (y, z)</source>
      <translation>План (y, z)</translation>
    </message>
    <message>
      <source>Plots are left out for this member; choose it for the report to get them.</source>
      <translation>Графики для этого элемента пропущены; чтобы получить их, выберите его для отчёта.</translation>
    </message>
    <message>
      <source>Plots need matplotlib: install it with 'pip install matplotlib'.</source>
      <translation>Для графиков нужен matplotlib: установите его командой 'pip install matplotlib'.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Точка</translation>
    </message>
    <message>
      <source>Point load</source>
      <translation>Сосредоточенная нагрузка</translation>
    </message>
    <message>
      <source>Point loads, as x: force; x: force</source>
      <translation>Сосредоточенные силы в виде x: сила; x: сила</translation>
    </message>
    <message>
      <source>Poland</source>
      <translation>Польша</translation>
    </message>
    <message>
      <source>Positive My compresses</source>
      <translation>Положительный My сжимает</translation>
    </message>
    <message>
      <source>Positive My compresses the +z side</source>
      <translation>Положительный My сжимает сторону +z</translation>
    </message>
    <message>
      <source>Positive Mz compresses</source>
      <translation>Положительный Mz сжимает</translation>
    </message>
    <message>
      <source>Positive Mz compresses the +y side</source>
      <translation>Положительный Mz сжимает сторону +y</translation>
    </message>
    <message>
      <source>Positive N is</source>
      <translation>Положительная N — это</translation>
    </message>
    <message>
      <source>Positive T is</source>
      <translation>Положительный T</translation>
    </message>
    <message>
      <source>Press Check model to check the members under these forces.</source>
      <translation>Нажмите «Проверить модель», чтобы проверить элементы на эти нагрузки.</translation>
    </message>
    <message>
      <source>Press Design to find the bars.</source>
      <translation>Нажмите «Подобрать», чтобы найти арматуру.</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Давление</translation>
    </message>
    <message>
      <source>Pressure (assumed)</source>
      <translation>Давление (принято)</translation>
    </message>
    <message>
      <source>Pressure, kPa</source>
      <translation>Давление, кПа</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Просмотреть</translation>
    </message>
    <message>
      <source>Print the table of all members too</source>
      <translation>Печатать также таблицу всех элементов</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Программа</translation>
    </message>
    <message>
      <source>Provided</source>
      <translation>Принято</translation>
    </message>
    <message>
      <source>Provided, mm²</source>
      <translation>Принято, мм²</translation>
    </message>
    <message>
      <source>Q in the governing condition</source>
      <translation>Q в определяющем условии</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <source>RCDeformation needs {names}. Download what is missing now?</source>
      <translation>Для RCDeformation требуется: {names}. Загрузить недостающее сейчас?</translation>
    </message>
    <message>
      <source>RCDeformation needs {names}. To download what is missing, paste this line into FreeCAD's Python console (View &gt; Panels), then restart FreeCAD:

{line}

With the FreeCAD of Debian or Ubuntu, 'apt install {packages}' does the same.</source>
      <translation>Для RCDeformation требуется: {names}. Чтобы загрузить недостающее, вставьте эту строку в консоль Python во FreeCAD (Вид &gt; Панели) и перезапустите FreeCAD:

{line}

Для FreeCAD из Debian или Ubuntu то же делает 'apt install {packages}'.</translation>
    </message>
    <message>
      <source>RCDeformation needs {name} {oldest} or newer, and FreeCAD has {found}, in {folder}. Upgrade it there, or install a newer FreeCAD.</source>
      <translation>Для RCDeformation нужен {name} версии {oldest} или новее, а у FreeCAD — {found} в {folder}. Обновите его там или установите более новый FreeCAD.</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Отношение</translation>
    </message>
    <message>
      <source>Ratio of end moments</source>
      <translation>Отношение концевых моментов</translation>
    </message>
    <message>
      <source>Reactions</source>
      <translation>Реакции</translation>
    </message>
    <message>
      <source>Reactions X, Y, Z, kN</source>
      <translation>Реакции X, Y, Z, кН</translation>
    </message>
    <message>
      <source>Reactions in kN: {name}. The figures are along Z.</source>
      <translation>Реакции в кН: {name}. Числа — вдоль Z.</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Читать как</translation>
    </message>
    <message>
      <source>Read back from the model, these members do worse than their design: {names}. Open their checks to see why.</source>
      <translation>После считывания из модели у этих элементов результат хуже, чем при подборе: {names}. Откройте их проверки, чтобы увидеть причину.</translation>
    </message>
    <message>
      <source>Reading the members…</source>
      <translation>Чтение элементов…</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>Reasons</source>
      <translation>Причины</translation>
    </message>
    <message>
      <source>Reasons and assumptions</source>
      <translation>Причины и допущения</translation>
    </message>
    <message>
      <source>Reinforced-concrete members, checked by the nonlinear deformation model</source>
      <translation>Проверка железобетонных элементов по нелинейной деформационной модели</translation>
    </message>
    <message>
      <source>Release {force}</source>
      <translation>Не передаёт {force}</translation>
    </message>
    <message>
      <source>Remove rows</source>
      <translation>Удалить строки</translation>
    </message>
    <message>
      <source>Replaces the effective length that follows from the supports</source>
      <translation>Заменяет ту, что следует из условий опирания</translation>
    </message>
    <message>
      <source>Replaces the value that is shown in grey</source>
      <translation>Заменяет значение, показанное серым</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Отчёт…</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Требуется</translation>
    </message>
    <message>
      <source>Required, mm²</source>
      <translation>Требуется, мм²</translation>
    </message>
    <message>
      <source>Resistance</source>
      <translation>Несущая способность</translation>
    </message>
    <message>
      <source>Resistance tables</source>
      <translation>Таблицы расчётных сопротивлений</translation>
    </message>
    <message>
      <source>Resistance {symbol}</source>
      <translation>Несущая способность {symbol}</translation>
    </message>
    <message>
      <source>Resistance {symbol} at this N, in the moment's direction</source>
      <translation>Предельный момент {symbol} при этой N, в направлении момента</translation>
    </message>
    <message>
      <source>Restraints in the frame, start first</source>
      <translation>Закрепления в каркасе, от начала</translation>
    </message>
    <message>
      <source>Restraints in the frame: {about_y} for My (l0 = {l0_y:.0f} mm), {about_z} for Mz (l0 = {l0_z:.0f} mm).</source>
      <translation>Закрепления в каркасе: {about_y} для My (l0 = {l0_y:.0f} мм), {about_z} для Mz (l0 = {l0_z:.0f} мм).</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Resultant moment</source>
      <translation>Результирующий момент</translation>
    </message>
    <message>
      <source>Results at {time}</source>
      <translation>Результаты на {time}</translation>
    </message>
    <message>
      <source>Right (+y), between</source>
      <translation>Справа (+y), промежуточные</translation>
    </message>
    <message>
      <source>Roll, °</source>
      <translation>Поворот, °</translation>
    </message>
    <message>
      <source>Roofing</source>
      <translation>Кровля</translation>
    </message>
    <message>
      <source>Roofing, kPa</source>
      <translation>Кровля, кПа</translation>
    </message>
    <message>
      <source>Round section: the web is the least width within the inscribed square, and links count at π/4.</source>
      <translation>Круглое сечение: за стенку принята наименьшая ширина в пределах вписанного квадрата, а хомуты учтены с коэффициентом π/4.</translation>
    </message>
    <message>
      <source>Round the perimeter</source>
      <translation>По периметру</translation>
    </message>
    <message>
      <source>Rows that match no member: {names}.</source>
      <translation>Строки, которым не соответствует ни один элемент: {names}.</translation>
    </message>
    <message>
      <source>Rows that repeat an earlier one are read once: {rows}.</source>
      <translation>Строки, повторяющие предыдущие, прочитаны один раз: {rows}.</translation>
    </message>
    <message>
      <source>Rows with a case but no forces are not read: {rows}.</source>
      <translation>Строки с загружением, но без усилий не прочитаны: {rows}.</translation>
    </message>
    <message>
      <source>Rows with no member or case continue the one above them: {rows}.</source>
      <translation>Строки без элемента или загружения продолжают предыдущую: {rows}.</translation>
    </message>
    <message>
      <source>Rows with only a note or a total are not read: {rows}.</source>
      <translation>Строки только с примечанием или итогом не прочитаны: {rows}.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Требование</translation>
    </message>
    <message>
      <source>Rules for a beam</source>
      <translation>Требования к балке</translation>
    </message>
    <message>
      <source>Rules for a column</source>
      <translation>Требования к колонне</translation>
    </message>
    <message>
      <source>Run them on into the next member, give the support's width, or set the option anchored_ends.</source>
      <translation>Заведите их в смежный элемент, задайте ширину опоры или параметр anchored_ends.</translation>
    </message>
    <message>
      <source>SP 63.13330 Table 6.12, humidity {humidity:g} %</source>
      <translation>СП 63.13330, табл. 6.12, влажность {humidity:g} %</translation>
    </message>
    <message>
      <source>SVG drawing (*.svg)</source>
      <translation>Рисунок SVG (*.svg)</translation>
    </message>
    <message>
      <source>Safety factor</source>
      <translation>Коэффициент надёжности</translation>
    </message>
    <message>
      <source>Save mapping</source>
      <translation>Сохранить схему импорта</translation>
    </message>
    <message>
      <source>Save mapping…</source>
      <translation>Сохранить схему…</translation>
    </message>
    <message>
      <source>Second-order moment divided by the first-order moment</source>
      <translation>Отношение момента второго порядка к моменту первого</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Сечение</translation>
    </message>
    <message>
      <source>Section and scheme</source>
      <translation>Сечение и схема</translation>
    </message>
    <message>
      <source>Section b × h, mm</source>
      <translation>Сечение b × h, мм</translation>
    </message>
    <message>
      <source>Section number</source>
      <translation>Номер сечения</translation>
    </message>
    <message>
      <source>Section of greatest curvature</source>
      <translation>Сечение с наибольшей кривизной</translation>
    </message>
    <message>
      <source>See Notes: {note}</source>
      <translation>См. «Заметки»: {note}</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Участок</translation>
    </message>
    <message>
      <source>Segment {number} of {count}</source>
      <translation>Участок {number} из {count}</translation>
    </message>
    <message>
      <source>Segment {number}, from {start:.0f} to {end:.0f} mm</source>
      <translation>Участок {number}, от {start:.0f} до {end:.0f} мм</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Число участков</translation>
    </message>
    <message>
      <source>Segments need the member's length; give it, or design with one segment.</source>
      <translation>Для отрезков нужна длина элемента; задайте её или подбирайте с одним отрезком.</translation>
    </message>
    <message>
      <source>Select a member near its end for a support or a hinge, or two solids for a joint.</source>
      <translation>Для опоры или шарнира выберите элемент возле его конца, а для узла — два тела.</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>Выбрать все</translation>
    </message>
    <message>
      <source>Select one column. If the beam, plate or column that rests on it is in the model, select that too.</source>
      <translation>Выберите одну колонну, а также опирающуюся на неё балку, пластину или колонну, если она есть в модели.</translation>
    </message>
    <message>
      <source>Select one or more columns or beams, or a sketch or face of a section.</source>
      <translation>Выберите одну или несколько колонн или балок либо эскиз или грань сечения.</translation>
    </message>
    <message>
      <source>Select the members first, and then tick the box.</source>
      <translation>Сначала выберите элементы, а затем поставьте флажок.</translation>
    </message>
    <message>
      <source>Select what is to be checked, in this list or in the model.</source>
      <translation>Выберите, что проверять, в этом списке или в модели.</translation>
    </message>
    <message>
      <source>Selected only</source>
      <translation>Только выбранные</translation>
    </message>
    <message>
      <source>Self-weight</source>
      <translation>Собственный вес</translation>
    </message>
    <message>
      <source>Serv.</source>
      <translation>Норм.</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Нормативная</translation>
    </message>
    <message>
      <source>Service M, kN·m</source>
      <translation>Нормативный M, кН·м</translation>
    </message>
    <message>
      <source>Service cases</source>
      <translation>Нормативные загружения</translation>
    </message>
    <message>
      <source>Set feet in the frame's settings.</source>
      <translation>Задайте низ колонн (feet) в параметрах каркаса.</translation>
    </message>
    <message>
      <source>Set the option vertical_casting.</source>
      <translation>Задайте параметр vertical_casting.</translation>
    </message>
    <message>
      <source>Set {number}</source>
      <translation>Набор {number}</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Настройки</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>Shape factor μ</source>
      <translation>Коэффициент формы μ</translation>
    </message>
    <message>
      <source>Share of N</source>
      <translation>Доля N</translation>
    </message>
    <message>
      <source>Share of the chord's force in the overhang</source>
      <translation>Доля усилия пояса в свесе</translation>
    </message>
    <message>
      <source>Share of the effective length</source>
      <translation>Доля расчётной длины</translation>
    </message>
    <message>
      <source>Share of the torque in this part</source>
      <translation>Доля крутящего момента в этой части</translation>
    </message>
    <message>
      <source>Shares of the gross stiffness</source>
      <translation>Доли полной жёсткости</translation>
    </message>
    <message>
      <source>Sharing a mark takes {share:.0f} % more steel.</source>
      <translation>Общая марка требует на {share:.0f} % больше стали.</translation>
    </message>
    <message>
      <source>Shear</source>
      <translation>Поперечная сила</translation>
    </message>
    <message>
      <source>Shear between web and flange</source>
      <translation>Сдвиг между стенкой и полкой</translation>
    </message>
    <message>
      <source>Shear deformation</source>
      <translation>Деформации сдвига</translation>
    </message>
    <message>
      <source>Shear force and resistance along the member</source>
      <translation>Поперечная сила и несущая способность вдоль элемента</translation>
    </message>
    <message>
      <source>Shear force {symbol}</source>
      <translation>Поперечная сила {symbol}</translation>
    </message>
    <message>
      <source>Shear is not verified: the links are not known, and the concrete alone is not enough. Under {load}, {name} = {V:.1f} kN against {concrete:.1f} kN for the concrete alone (utilisation {usage:.2f}). It needs links of at least {area:.0f} mm²/m of {steel}; give the links.</source>
      <translation>Прочность на действие поперечной силы не подтверждена: хомуты неизвестны, а одного бетона недостаточно. При нагрузке {load} {name} = {V:.1f} кН, тогда как один бетон воспринимает {concrete:.1f} кН (коэффициент использования {usage:.2f}). Нужны хомуты не менее {area:.0f} мм²/м из стали {steel}; задайте хомуты.</translation>
    </message>
    <message>
      <source>Shear under {load}: the utilisation is {worst:.2f} if the uniform load is variable, and {best:.2f} if all of it stays on the inclined section.</source>
      <translation>Поперечная сила при {load}: коэффициент использования {worst:.2f}, если равномерная нагрузка временная, и {best:.2f}, если вся она остаётся на наклонном сечении.</translation>
    </message>
    <message>
      <source>Shear zone</source>
      <translation>Сдвиг</translation>
    </message>
    <message>
      <source>Shear, Nsh</source>
      <translation>Сдвиг, Nsh</translation>
    </message>
    <message>
      <source>Shear: no shear force is given; give Vz or Vy, or a length and moment diagrams.</source>
      <translation>Поперечная сила: она не задана; задайте Vz или Vy либо длину и эпюры моментов.</translation>
    </message>
    <message>
      <source>Shear: the moments vary but there is no length; give the length, or both Vz and Vy.</source>
      <translation>Поперечная сила: моменты переменны, но длина не задана; задайте длину либо обе силы Vz и Vy.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <source>Shift {symbol} for {moment}</source>
      <translation>Смещение {symbol} для {moment}</translation>
    </message>
    <message>
      <source>Short-term crack limit, mm</source>
      <translation>Предельное непродолж. раскрытие, мм</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Показать все</translation>
    </message>
    <message>
      <source>Show labels</source>
      <translation>Показывать подписи</translation>
    </message>
    <message>
      <source>Show only members of the chosen kinds, sizes, lengths, bars or materials</source>
      <translation>Показать только элементы с выбранными видом, сечением, длиной, арматурой или материалами</translation>
    </message>
    <message>
      <source>Show results</source>
      <translation>Показать результаты</translation>
    </message>
    <message>
      <source>Shrinkage strain εcs</source>
      <translation>Деформация усадки εcs</translation>
    </message>
    <message>
      <source>Signs, axes and cases in the table</source>
      <translation>Знаки, оси и загружения в таблице</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Сечение</translation>
    </message>
    <message>
      <source>Size, mm</source>
      <translation>Сечение, мм</translation>
    </message>
    <message>
      <source>Size, y × z</source>
      <translation>Размер, y × z</translation>
    </message>
    <message>
      <source>Slab</source>
      <translation>Плита</translation>
    </message>
    <message>
      <source>Slabs</source>
      <translation>Плиты</translation>
    </message>
    <message>
      <source>Slabs and walls</source>
      <translation>Плиты и стены</translation>
    </message>
    <message>
      <source>Slabs and walls are analysed, not checked. Punching of the slabs at the columns is not checked either.</source>
      <translation>Плиты и стены учтены в расчёте, но не проверены. Продавливание плит у колонн также не проверено.</translation>
    </message>
    <message>
      <source>Slabs and walls stay elastic, so the load factor takes their strength for granted.</source>
      <translation>Плиты и стены остаются упругими, поэтому коэффициент запаса не учитывает пределов их прочности.</translation>
    </message>
    <message>
      <source>Slabs on beams</source>
      <translation>Плиты на балках</translation>
    </message>
    <message>
      <source>Slabs on columns</source>
      <translation>Плиты на колоннах</translation>
    </message>
    <message>
      <source>Slenderness below which second order may be ignored</source>
      <translation>Эффектами второго порядка можно пренебречь до</translation>
    </message>
    <message>
      <source>Slenderness l0/i</source>
      <translation>Гибкость l0/i</translation>
    </message>
    <message>
      <source>Snow</source>
      <translation>Снег</translation>
    </message>
    <message>
      <source>Snow on roofs</source>
      <translation>Снег на покрытии</translation>
    </message>
    <message>
      <source>Snow on the ground, kPa</source>
      <translation>Снег на грунте, кПа</translation>
    </message>
    <message>
      <source>Solids</source>
      <translation>Тела</translation>
    </message>
    <message>
      <source>Solids in the frame: columns {columns}, beams {beams}, slabs {slabs}, walls {walls}, loads {loads}.</source>
      <translation>Тела в каркасе: колонн {columns}, балок {beams}, плит {slabs}, стен {walls}, нагрузок {loads}.</translation>
    </message>
    <message>
      <source>Solids meet over a gap of, mm</source>
      <translation>Тела соединяются при зазоре до, мм</translation>
    </message>
    <message>
      <source>Some bars clash with those of {names}, and no other bars were found that are clear.</source>
      <translation>Некоторые стержни пересекаются со стержнями {names}, и других стержней без пересечений не найдено.</translation>
    </message>
    <message>
      <source>Some bars do not yield, so each is taken at its own stress.</source>
      <translation>Некоторые стержни не достигают текучести, поэтому каждый принят со своим напряжением.</translation>
    </message>
    <message>
      <source>Some of its own bars or links clash with each other, and no other bars were found that are clear.</source>
      <translation>Некоторые его собственные стержни или хомуты пересекаются между собой, и других стержней без пересечений не найдено.</translation>
    </message>
    <message>
      <source>Some points did not converge and are left out.</source>
      <translation>В некоторых точках расчёт не сошёлся, они пропущены.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Источник</translation>
    </message>
    <message>
      <source>Spacing of links that carry shear</source>
      <translation>Шаг хомутов, воспринимающих поперечную силу</translation>
    </message>
    <message>
      <source>Spacing of the bars round the section</source>
      <translation>Шаг стержней по контуру сечения</translation>
    </message>
    <message>
      <source>Spacing of the legs across the width</source>
      <translation>Расстояние между ветвями хомутов по ширине</translation>
    </message>
    <message>
      <source>Spacing of the links</source>
      <translation>Шаг хомутов</translation>
    </message>
    <message>
      <source>Spacing, mm</source>
      <translation>Шаг, мм</translation>
    </message>
    <message>
      <source>Span divided by the deflection limit</source>
      <translation>Отношение пролёта к предельному прогибу</translation>
    </message>
    <message>
      <source>Span, mm</source>
      <translation>Пролёт, мм</translation>
    </message>
    <message>
      <source>Spans for {plane}, mm</source>
      <translation>Пролёты для {plane}, мм</translation>
    </message>
    <message>
      <source>Spans, mm</source>
      <translation>Пролёты, мм</translation>
    </message>
    <message>
      <source>Splitting force T</source>
      <translation>Раскалывающее усилие T</translation>
    </message>
    <message>
      <source>Spreadsheet {label}</source>
      <translation>Таблица {label}</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>Устойчивость</translation>
    </message>
    <message>
      <source>Stability: the column's length is not known; give it.</source>
      <translation>Устойчивость: длина колонны неизвестна; задайте её.</translation>
    </message>
    <message>
      <source>Start, mm</source>
      <translation>Начало, мм</translation>
    </message>
    <message>
      <source>State at failure</source>
      <translation>Состояние при разрушении</translation>
    </message>
    <message>
      <source>State of the section</source>
      <translation>Состояние сечения</translation>
    </message>
    <message>
      <source>Statically determinate</source>
      <translation>Статически определимый</translation>
    </message>
    <message>
      <source>Station x</source>
      <translation>Сечение x</translation>
    </message>
    <message>
      <source>Station x/L</source>
      <translation>Сечение x/L</translation>
    </message>
    <message>
      <source>Stations run past the end of these members and are scaled to fit: {names}.</source>
      <translation>Сечения выходят за конец этих элементов, и их координаты масштабированы по длине: {names}.</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Сталь</translation>
    </message>
    <message>
      <source>Steel across the flange</source>
      <translation>Поперечная арматура полки</translation>
    </message>
    <message>
      <source>Steel across the flange, mm²/m</source>
      <translation>Поперечная арматура полки, мм²/м</translation>
    </message>
    <message>
      <source>Steel by diameter</source>
      <translation>Расход стали по диаметрам</translation>
    </message>
    <message>
      <source>Steel in service, MPa</source>
      <translation>Арматура для II группы предельных состояний, МПа</translation>
    </message>
    <message>
      <source>Steel that this load needs</source>
      <translation>Арматура, требуемая для этой нагрузки</translation>
    </message>
    <message>
      <source>Step number</source>
      <translation>Номер шага</translation>
    </message>
    <message>
      <source>Step type (Max, Min)</source>
      <translation>Тип шага (Max, Min)</translation>
    </message>
    <message>
      <source>Stick model</source>
      <translation>Стержневая схема</translation>
    </message>
    <message>
      <source>Stiffen the frame with larger columns and beams, or with walls. If it is stiffer than its model, mend the model's supports and joints. Then design it again.</source>
      <translation>Увеличьте жёсткость каркаса более крупными колоннами и балками или стенами. Если он жёстче своей модели, исправьте в модели опоры и узлы. Затем повторите подбор.</translation>
    </message>
    <message>
      <source>Storey, put before the member</source>
      <translation>Этаж, перед именем элемента</translation>
    </message>
    <message>
      <source>Storing the results…</source>
      <translation>Сохранение результатов…</translation>
    </message>
    <message>
      <source>Strain at the peak</source>
      <translation>Деформация при максимальном напряжении</translation>
    </message>
    <message>
      <source>Strain at the peak in service</source>
      <translation>Деформация при максимальном напряжении для II группы</translation>
    </message>
    <message>
      <source>Strain limit</source>
      <translation>Предельная деформация</translation>
    </message>
    <message>
      <source>Strain limit in service</source>
      <translation>Предельная деформация для II группы</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Прочность</translation>
    </message>
    <message>
      <source>Strength alone: {value}</source>
      <translation>Только прочность: {value}</translation>
    </message>
    <message>
      <source>Strength and stability</source>
      <translation>Прочность и устойчивость</translation>
    </message>
    <message>
      <source>Strength is checked only under ultimate cases. Guesses are shown in bold.</source>
      <translation>При нормативных загружениях прочность не проверяется. Определённое по имени выделено жирным.</translation>
    </message>
    <message>
      <source>Strength with imperfections</source>
      <translation>Прочность с несовершенствами</translation>
    </message>
    <message>
      <source>Stress of the most stretched bar {symbol}, MPa</source>
      <translation>Напряжение в наиболее растянутом стержне {symbol}, МПа</translation>
    </message>
    <message>
      <source>Stresses and cracks</source>
      <translation>Напряжения и трещины</translation>
    </message>
    <message>
      <source>Stresses are not checked under the characteristic load: none is given.</source>
      <translation>Напряжения от характеристической нагрузки не проверены: она не задана.</translation>
    </message>
    <message>
      <source>Stresses during the impulse</source>
      <translation>Напряжения в ходе импульса</translation>
    </message>
    <message>
      <source>Stresses in MPa; the concrete and the bars each have their own scale</source>
      <translation>Напряжения в МПа; масштабы для бетона и арматуры разные</translation>
    </message>
    <message>
      <source>Stresses in service</source>
      <translation>Эксплуатационные напряжения</translation>
    </message>
    <message>
      <source>Stresses in service are not checked: there is no service load.</source>
      <translation>Эксплуатационные напряжения не проверены: нет эксплуатационной нагрузки.</translation>
    </message>
    <message>
      <source>Stresses, MPa (compression is positive)</source>
      <translation>Напряжения, МПа (сжатие положительно)</translation>
    </message>
    <message>
      <source>Stresses, MPa: the bars in tension, the concrete in compression</source>
      <translation>Напряжения, МПа: растянутая арматура, сжатый бетон</translation>
    </message>
    <message>
      <source>Strip of a slab</source>
      <translation>Полоса плиты</translation>
    </message>
    <message>
      <source>StructureTools applies no load factors; its forces are taken as design values.</source>
      <translation>StructureTools не применяет коэффициентов надёжности по нагрузке; его усилия приняты как расчётные.</translation>
    </message>
    <message>
      <source>Struts, 0.1 Rb b² h</source>
      <translation>Сжатые полосы, 0.1 Rb b² h</translation>
    </message>
    <message>
      <source>Struts, 0.3 Rb b h0</source>
      <translation>Полоса между наклонными сечениями, 0.3 Rb b h0</translation>
    </message>
    <message>
      <source>Struts, TRd,max</source>
      <translation>Сжатые полосы, TRd,max</translation>
    </message>
    <message>
      <source>Struts, VRd,max</source>
      <translation>Сжатые полосы, VRd,max</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Сводка</translation>
    </message>
    <message>
      <source>Support</source>
      <translation>Опора</translation>
    </message>
    <message>
      <source>Support's width at the end, mm</source>
      <translation>Ширина опоры в конце, мм</translation>
    </message>
    <message>
      <source>Support's width at the start, mm</source>
      <translation>Ширина опоры в начале, мм</translation>
    </message>
    <message>
      <source>Support, hinge or joint</source>
      <translation>Опора, шарнир или узел</translation>
    </message>
    <message>
      <source>Supports</source>
      <translation>Опоры</translation>
    </message>
    <message>
      <source>Supports and imperfections</source>
      <translation>Опоры и несовершенства</translation>
    </message>
    <message>
      <source>Supports assumed, start first</source>
      <translation>Принятые опоры, от начала</translation>
    </message>
    <message>
      <source>Supports assumed: {about_y} for My (l0 = {l0_y:.0f} mm), {about_z} for Mz (l0 = {l0_z:.0f} mm).</source>
      <translation>Принятые опоры: {about_y} для My (l0 = {l0_y:.0f} мм), {about_z} для Mz (l0 = {l0_z:.0f} мм).</translation>
    </message>
    <message>
      <source>Supports, start first</source>
      <translation>Опоры, от начала</translation>
    </message>
    <message>
      <source>Supports: {supports}; a/d = {a:g}; As'/As = {ratio:g}; creep ratio {creep:g}.</source>
      <translation>Опоры: {supports}; a/d = {a:g}; As'/As = {ratio:g}; коэффициент ползучести {creep:g}.</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Профиль</translation>
    </message>
    <message>
      <source>Sustained</source>
      <translation>Длительная</translation>
    </message>
    <message>
      <source>Sustained My</source>
      <translation>Длительный My</translation>
    </message>
    <message>
      <source>Sustained Mz</source>
      <translation>Длительный Mz</translation>
    </message>
    <message>
      <source>Sustained N</source>
      <translation>Длительная N</translation>
    </message>
    <message>
      <source>Sustained part</source>
      <translation>Длительная часть</translation>
    </message>
    <message>
      <source>Sustained share</source>
      <translation>Длительная доля</translation>
    </message>
    <message>
      <source>Sustained share of the moment</source>
      <translation>Длительная доля момента</translation>
    </message>
    <message>
      <source>Sustained, long-term</source>
      <translation>Длительная часть, продолжительное действие</translation>
    </message>
    <message>
      <source>Sustained, long-term, cracked</source>
      <translation>Длительная часть, продолжительное действие, с трещинами</translation>
    </message>
    <message>
      <source>Sustained, long-term, uncracked</source>
      <translation>Длительная часть, продолжительное действие, без трещин</translation>
    </message>
    <message>
      <source>Swaps the start and the end</source>
      <translation>Меняет местами начало и конец</translation>
    </message>
    <message>
      <source>Sway imperfections</source>
      <translation>Начальный наклон каркаса</translation>
    </message>
    <message>
      <source>Sway limit: height divided by</source>
      <translation>Предел перемещения: высота, делённая на</translation>
    </message>
    <message>
      <source>Sway of the point that moves most, mm</source>
      <translation>Перемещение точки, которая смещается больше всех, мм</translation>
    </message>
    <message>
      <source>Sway, mm</source>
      <translation>Горизонтальное перемещение, мм</translation>
    </message>
    <message>
      <source>T, torque</source>
      <translation>T, крутящий момент</translation>
    </message>
    <message>
      <source>Tables to CSV…</source>
      <translation>Таблицы в CSV…</translation>
    </message>
    <message>
      <source>Tables to a spreadsheet</source>
      <translation>В электронную таблицу</translation>
    </message>
    <message>
      <source>Taken as</source>
      <translation>Принято как</translation>
    </message>
    <message>
      <source>Takes this load's section, N and direction</source>
      <translation>Берёт сечение, N и направление этой нагрузки</translation>
    </message>
    <message>
      <source>Tearing</source>
      <translation>Отрыв</translation>
    </message>
    <message>
      <source>Tearing, Nbt</source>
      <translation>Отрыв, Nbt</translation>
    </message>
    <message>
      <source>Tensile strength for cracking</source>
      <translation>Сопротивление растяжению для расчёта трещин</translation>
    </message>
    <message>
      <source>Tension in the bars</source>
      <translation>Растяжение в стержнях</translation>
    </message>
    <message>
      <source>Tension steel Asl</source>
      <translation>Растянутая арматура Asl</translation>
    </message>
    <message>
      <source>Tension stiffening</source>
      <translation>Бетон между трещинами</translation>
    </message>
    <message>
      <source>Tension stiffening {symbol}</source>
      <translation>Работа бетона между трещинами {symbol}</translation>
    </message>
    <message>
      <source>Tension that the torque adds to the section</source>
      <translation>Растяжение, которое крутящий момент добавляет сечению</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Тип местности</translation>
    </message>
    <message>
      <source>The Python of {program} lacks {name}. Run any command of the workbench in that FreeCAD, and press Download (on Debian or Ubuntu: 'apt install python3-{name}').</source>
      <translation>В Python программы {program} нет {name}. Запустите в этом FreeCAD любую команду RCDeformation и нажмите «Загрузить» (в Debian или Ubuntu: 'apt install python3-{name}').</translation>
    </message>
    <message>
      <source>The analysis broke down ({cause}); please report this.</source>
      <translation>Расчёт прервался из-за сбоя ({cause}); сообщите об этом, пожалуйста.</translation>
    </message>
    <message>
      <source>The analysis line does not pass through the centroid of these members, and the moment of N from this offset is not added: {names}.</source>
      <translation>Линия проходит мимо центра тяжести этих элементов, а момент от N относительно него не добавлен: {names}.</translation>
    </message>
    <message>
      <source>The arrow points to the side that the moment compresses</source>
      <translation>Стрелка указывает на сторону, сжатую моментом</translation>
    </message>
    <message>
      <source>The axial force leaves no shear resistance; the utilisation is for N and V together.</source>
      <translation>Продольная сила исчерпывает сопротивление поперечной силе; коэффициент использования дан для N и V вместе.</translation>
    </message>
    <message>
      <source>The axial force must be a finite number of kN.</source>
      <translation>Продольная сила должна быть конечным числом кН.</translation>
    </message>
    <message>
      <source>The axis is {axis}; it must be auto, X, Y or Z.</source>
      <translation>Задана ось {axis}; должно быть auto, X, Y или Z.</translation>
    </message>
    <message>
      <source>The bars do not carry the torque beside N and M; add bars round the section.</source>
      <translation>Стержни не воспринимают крутящий момент вместе с N и M; добавьте стержни по контуру сечения.</translation>
    </message>
    <message>
      <source>The bars have not settled. Rounds of design and nonlinear analysis: {count}.</source>
      <translation>Армирование не установилось. Циклов подбора и нелинейного расчёта: {count}.</translation>
    </message>
    <message>
      <source>The bars have settled. Rounds of design and nonlinear analysis: {count}.</source>
      <translation>Армирование установилось. Циклов подбора и нелинейного расчёта: {count}.</translation>
    </message>
    <message>
      <source>The bars of {name} are neither main bars nor links here, and are not counted.</source>
      <translation>Стержни {name} здесь не являются ни продольной арматурой, ни хомутами и не учтены.</translation>
    </message>
    <message>
      <source>The bars run through the supports of the continuous beam {names}.</source>
      <translation>Стержни проходят через опоры неразрезной балки {names}.</translation>
    </message>
    <message>
      <source>The bars yield or the concrete crushes under this service load.</source>
      <translation>От этой нормативной нагрузки арматура течёт или бетон раздробляется.</translation>
    </message>
    <message>
      <source>The bars yield under this service load; add bars or reduce the load.</source>
      <translation>От этой нормативной нагрузки арматура течёт; добавьте стержни или уменьшите нагрузку.</translation>
    </message>
    <message>
      <source>The beam is wider than its column, so its outer bars end beside it; give them concrete there.</source>
      <translation>Балка шире колонны, поэтому её крайние стержни заканчиваются рядом с ней; предусмотрите там бетон.</translation>
    </message>
    <message>
      <source>The cage holds {condition}; that takes {share:.0f} % more steel ({mass:.0f} kg).</source>
      <translation>Каркаса хватает и в том случае, {condition}; это требует на {share:.0f} % больше стали ({mass:.0f} кг).</translation>
    </message>
    <message>
      <source>The cages will replace these bars and links: {names}. Undo brings them back.</source>
      <translation>Каркасы заменят эти стержни и хомуты: {names}. Отмена вернёт их.</translation>
    </message>
    <message>
      <source>The centre line of the wall that carries the torque</source>
      <translation>Осевая линия стенки, воспринимающей крутящий момент</translation>
    </message>
    <message>
      <source>The centroid shifts by up to {shift:.0f} mm along the member. Give the moments about each segment's own centroid.</source>
      <translation>Центр тяжести смещается вдоль элемента на величину до {shift:.0f} мм. Задавайте моменты относительно центра тяжести каждого участка.</translation>
    </message>
    <message>
      <source>The checks' sheets and plots are left out for this member; choose it for the report to get them.</source>
      <translation>Расчёты проверок и графики для этого элемента пропущены; чтобы получить их, выберите его для отчёта.</translation>
    </message>
    <message>
      <source>The code limits only the width under sustained load; the option crack_limit_short limits this one.</source>
      <translation>Нормы ограничивают только ширину от длительной нагрузки; эту ширину ограничивает параметр crack_limit_short.</translation>
    </message>
    <message>
      <source>The code's check passes, but the force is above Nmax of the research method.</source>
      <translation>Условие норм выполняется, но сила превышает Nmax по исследовательской методике.</translation>
    </message>
    <message>
      <source>The code's: {clause}</source>
      <translation>По нормам: {clause}</translation>
    </message>
    <message>
      <source>The codes' values come from public transcriptions, not from the official texts; † marks unconfirmed ones.</source>
      <translation>Значения из норм взяты из общедоступных перепечаток, а не из официальных текстов; † отмечает неподтверждённые.</translation>
    </message>
    <message>
      <source>The column has no place, so no lap is drawn at its foot. A lap loses some lever arm; give the member's from and to, and it is drawn and checked.</source>
      <translation>Положение колонны не задано, поэтому нахлёстка внизу не вычерчена. В нахлёстке плечо стержней немного меньше; задайте from и to элемента, и она будет вычерчена и проверена.</translation>
    </message>
    <message>
      <source>The column leans by {angle:.2f}°, so its y and z follow the lean, not the object's own axes. Look at them before giving moments.</source>
      <translation>Колонна наклонена на {angle:.2f}°, поэтому её y и z определены по наклону, а не по собственным осям объекта. Посмотрите на них, прежде чем задавать моменты.</translation>
    </message>
    <message>
      <source>The column {column} is read as the torque T. If it is a bending moment, map it to My or Mz.</source>
      <translation>Столбец {column} прочитан как крутящий момент T. Если это изгибающий момент, назначьте его как My или Mz.</translation>
    </message>
    <message>
      <source>The column {column} is read in {unit}, as the table says, and not in the mapping's {other}.</source>
      <translation>Столбец {column} прочитан в {unit}, как указано в таблице, а не в {other}, как в схеме импорта.</translation>
    </message>
    <message>
      <source>The column {column} may hold a torque, but it is not read, so no check includes it.</source>
      <translation>Столбец {column} может содержать крутящий момент, но он не прочитан, поэтому ни одна проверка его не учитывает.</translation>
    </message>
    <message>
      <source>The column {name} ends in the air at {point}; give it a support, or a member to stand on.</source>
      <translation>Колонна {name} заканчивается в воздухе в точке {point}; задайте ей опору или элемент, на котором она стоит.</translation>
    </message>
    <message>
      <source>The combination {load} does not give its sustained part. The frame's load factor is {factor:.2f} without creep, but {crept:.2f} if its cases last as the code says. Give the sustained part.</source>
      <translation>Для сочетания {load} не задана длительная часть. Коэффициент запаса каркаса равен {factor:.2f} без ползучести, но {crept:.2f}, если длительность загружений принять по нормам. Задайте длительную часть.</translation>
    </message>
    <message>
      <source>The compression is slight: second order adds under 2 %, which is estimated and included.</source>
      <translation>Сжатие незначительно: эффекты второго порядка добавляют менее 2 %, что оценено и учтено.</translation>
    </message>
    <message>
      <source>The compression zone is a trapezoid: a triangle minus its part (′) that lies outside the section.</source>
      <translation>Сжатая зона — трапеция: треугольник без его части (′) за пределами сечения.</translation>
    </message>
    <message>
      <source>The compression zone is a triangle.</source>
      <translation>Сжатая зона — треугольник.</translation>
    </message>
    <message>
      <source>The concrete alone</source>
      <translation>Бетон без арматуры</translation>
    </message>
    <message>
      <source>The concrete alone does not carry the shear; add links.</source>
      <translation>Один бетон не воспринимает поперечную силу; добавьте хомуты.</translation>
    </message>
    <message>
      <source>The concrete alone does not carry the torque and the shear; add closed links.</source>
      <translation>Один бетон не воспринимает крутящий момент и поперечную силу; добавьте замкнутые хомуты.</translation>
    </message>
    <message>
      <source>The concrete alone, under T and V</source>
      <translation>Один бетон, при T и V</translation>
    </message>
    <message>
      <source>The concrete solids weigh {solids:.1f} kN, of which {overlaps:.1f} kN lies in overlaps and counts once. The frame weighs {frame:.1f} kN. Masonry adds {loads:.1f} kN.</source>
      <translation>Бетонные тела весят {solids:.1f} кН, из них {overlaps:.1f} кН приходится на пересечения тел и учтено один раз. Каркас весит {frame:.1f} кН. Кладка добавляет {loads:.1f} кН.</translation>
    </message>
    <message>
      <source>The concrete under the pad of joint {name} is crushed; enlarge the pad.</source>
      <translation>Бетон под площадкой стыка {name} сминается; увеличьте площадку.</translation>
    </message>
    <message>
      <source>The concrete's strains are multiplied by 1 + φef</source>
      <translation>Деформации бетона умножены на 1 + φef</translation>
    </message>
    <message>
      <source>The contact with {name} is in several parts or has a hole; type in a pad for each part, with its share.</source>
      <translation>Контакт с {name} состоит из нескольких частей или имеет отверстие; введите площадку для каждой части с её долей.</translation>
    </message>
    <message>
      <source>The crack is wider than its limit; add mesh bars, or enlarge the pad.</source>
      <translation>Раскрытие трещины превышает предельное; добавьте стержни в сетки или увеличьте площадку.</translation>
    </message>
    <message>
      <source>The crack width does not include second-order moments, because they were not found; see the deflection check.</source>
      <translation>В ширине раскрытия трещин не учтены моменты второго порядка: см. проверку прогиба.</translation>
    </message>
    <message>
      <source>The cracked section does not carry this service load; enlarge it or reduce the load.</source>
      <translation>Сечение с трещиной не выдерживает этой нормативной нагрузки; увеличьте его или уменьшите нагрузку.</translation>
    </message>
    <message>
      <source>The dangerous section at failure</source>
      <translation>Опасное сечение при разрушении</translation>
    </message>
    <message>
      <source>The data of joint {name} is damaged; delete it and make it again.</source>
      <translation>Данные стыка {name} повреждены; удалите его и создайте заново.</translation>
    </message>
    <message>
      <source>The data of {label} is damaged; delete it and check the member again.</source>
      <translation>Данные объекта {label} повреждены; удалите его и проверьте элемент снова.</translation>
    </message>
    <message>
      <source>The data of {label} is damaged; delete it and make it again.</source>
      <translation>Данные объекта {label} повреждены; удалите его и создайте заново.</translation>
    </message>
    <message>
      <source>The deflection did not converge: the service load is near the buckling load.</source>
      <translation>Расчёт прогиба не сошёлся: нормативная нагрузка близка к критической.</translation>
    </message>
    <message>
      <source>The deflection is measured from the supports. Shear strain is not included.</source>
      <translation>Прогиб отсчитан от опор. Деформации сдвига не учтены.</translation>
    </message>
    <message>
      <source>The design could not be run ({cause}); please report this fault.</source>
      <translation>Не удалось выполнить подбор ({cause}); сообщите разработчикам об этом сбое.</translation>
    </message>
    <message>
      <source>The diagrams are for the long-term strengths, with the loads' sustained parts.</source>
      <translation>Диаграммы построены для сопротивлений при длительном действии, с длительными частями нагрузок.</translation>
    </message>
    <message>
      <source>The diagrams are for the section from x = {start:.0f} to {end:.0f} mm.</source>
      <translation>Диаграммы построены для сечения от x = {start:.0f} до {end:.0f} мм.</translation>
    </message>
    <message>
      <source>The direct solution did not converge, so the table's value is not confirmed.</source>
      <translation>Прямой расчёт не сошёлся, поэтому табличное значение не подтверждено.</translation>
    </message>
    <message>
      <source>The direct solution gives {direct:.2f} MPa; the table differs from it by {error:+.1f} %. The lower value decides.</source>
      <translation>Прямой расчёт даёт {direct:.2f} МПа: погрешность таблицы {error:+.1f} %. Решает меньшее значение.</translation>
    </message>
    <message>
      <source>The direct solution shows that this ρ is too small, so it is increased.</source>
      <translation>По прямому расчёту этого мало, поэтому значение увеличено.</translation>
    </message>
    <message>
      <source>The distribution area is limited by the splitting force that the meshes and known links can carry.</source>
      <translation>Сила распределяется лишь настолько, насколько сетки и известные хомуты воспринимают раскалывающее усилие.</translation>
    </message>
    <message>
      <source>The document changed meanwhile, so the work was stopped and nothing was stored. Run it again.</source>
      <translation>Документ тем временем изменился, поэтому работа остановлена и ничего не сохранено. Запустите её снова.</translation>
    </message>
    <message>
      <source>The document has several frames ({names}); delete all but one.</source>
      <translation>В документе несколько каркасов ({names}); оставьте только один.</translation>
    </message>
    <message>
      <source>The drawing has an open line or no outline. Close it, and make helper lines construction geometry.</source>
      <translation>В чертеже есть незамкнутая линия или нет контура. Замкните его, а вспомогательные линии сделайте вспомогательной геометрией.</translation>
    </message>
    <message>
      <source>The drawing must have one outline that does not cross itself, with holes inside.</source>
      <translation>В чертеже должен быть один контур без самопересечений, с отверстиями внутри.</translation>
    </message>
    <message>
      <source>The end moments are in the ratio {ratio:g}.</source>
      <translation>Отношение концевых моментов: {ratio:g}.</translation>
    </message>
    <message>
      <source>The exposure is not given. The cover of {provided:g} mm is enough for {mild}, but {usual} needs {required:g} mm. Give the exposure.</source>
      <translation>Класс среды не задан. Защитного слоя {provided:g} мм достаточно для {mild}, но для {usual} нужно {required:g} мм. Задайте класс среды.</translation>
    </message>
    <message>
      <source>The flange needs at least {area:.0f} mm²/m of {steel} across the web.</source>
      <translation>Полке требуется не менее {area:.0f} мм²/м арматуры {steel} поперёк стенки.</translation>
    </message>
    <message>
      <source>The force of {force:.0f} kN is above Nmax = {greatest:.0f} kN: by this method the head splits and fails.</source>
      <translation>Сила {force:.0f} кН превышает Nmax = {greatest:.0f} кН: по этой методике оголовок раскалывается и разрушается.</translation>
    </message>
    <message>
      <source>The forces come from the analysis of the frame.</source>
      <translation>Усилия получены из расчёта каркаса.</translation>
    </message>
    <message>
      <source>The forces come from the frame's first-order analysis.</source>
      <translation>Усилия взяты из расчёта каркаса по недеформированной схеме.</translation>
    </message>
    <message>
      <source>The forces come from the frame's nonlinear analysis.</source>
      <translation>Усилия получены из нелинейного расчёта каркаса.</translation>
    </message>
    <message>
      <source>The forces come from the frame's second-order analysis.</source>
      <translation>Усилия взяты из расчёта каркаса по деформированной схеме.</translation>
    </message>
    <message>
      <source>The frame bears only its own weight; give it its loads with Building loads.</source>
      <translation>Каркас несёт только собственный вес; задайте нагрузки командой «Нагрузки на здание».</translation>
    </message>
    <message>
      <source>The frame cannot vouch for this column under {names}, so it is checked alone between its restraints. The frame fails elsewhere, a slab or wall holds the column, or it has its own loads or effective length.</source>
      <translation>Расчёт каркаса не подтверждает устойчивость этой колонны при {names}, поэтому она проверена отдельно между закреплениями. Каркас разрушается в другом месте, колонну удерживает плита или стена, либо у неё есть собственные нагрузки или расчётная длина.</translation>
    </message>
    <message>
      <source>The frame carries only {factor:.2f} of the load of {combination}. It fails in {name}, at {x:.0f} mm; strengthen it there.</source>
      <translation>Каркас несёт лишь {factor:.2f} нагрузки сочетания {combination}. Разрушение наступает в {name}, на расстоянии {x:.0f} мм; усильте это место.</translation>
    </message>
    <message>
      <source>The frame does not carry {names}. Their forces are those at failure, divided by the load factor.</source>
      <translation>Каркас не выдерживает {names}. Для них приведены усилия при разрушении, делённые на коэффициент запаса.</translation>
    </message>
    <message>
      <source>The frame fails elsewhere first. The factor includes the reserve that this column has left then.</source>
      <translation>Каркас раньше разрушается в другом месте. Коэффициент учитывает запас, который при этом остаётся у этой колонны.</translation>
    </message>
    <message>
      <source>The frame fails first in {name}, so the forces of this member are not known. Strengthen the frame there.</source>
      <translation>Каркас раньше разрушается в {name}, поэтому усилия в этом элементе неизвестны. Усильте каркас в том месте.</translation>
    </message>
    <message>
      <source>The frame gives this member no forces. {reason}</source>
      <translation>Каркас не даёт усилий для этого элемента. {reason}</translation>
    </message>
    <message>
      <source>The frame has no load case of these types: {types}.</source>
      <translation>У каркаса нет загружений следующих видов: {types}.</translation>
    </message>
    <message>
      <source>The frame is nearly a mechanism, or its stiffnesses differ too widely to be solved. Its shortest length between joints is {length:.0f} mm, in {name} at {point}; join such points by a rigid offset.</source>
      <translation>Каркас близок к механизму, или его жёсткости слишком различны для решения. Самый короткий участок между узлами имеет {length:.0f} мм, в элементе {name} в точке {point}; соединяйте такие точки жёсткой вставкой.</translation>
    </message>
    <message>
      <source>The frame's buckling factor did not settle; please report it.</source>
      <translation>Коэффициент запаса устойчивости каркаса не сошёлся; пожалуйста, сообщите об этом.</translation>
    </message>
    <message>
      <source>The frame's buckling factor gives this column an effective length of {length:.0f} mm. At that length the axial force of {load} alone uses it to {usage:.2f}. Enlarge the column, add bars, or brace the frame.</source>
      <translation>По коэффициенту запаса устойчивости каркаса расчётная длина этой колонны равна {length:.0f} мм. При такой длине одна только продольная сила от {load} даёт использование {usage:.2f}. Увеличьте сечение колонны, добавьте арматуру или раскрепите каркас.</translation>
    </message>
    <message>
      <source>The frame's buckling factor of {factor:.2f} rests on {assumed:.2f} of the gross EI, but this column's bars suggest {share:.2f}, at which the frame would buckle or nearly so. Add bars, or analyse with a lower stiffness.</source>
      <translation>Коэффициент запаса устойчивости каркаса {factor:.2f} получен при {assumed:.2f} полной EI, но арматура этой колонны даёт около {share:.2f}, и тогда каркас потерял бы устойчивость или был бы близок к этому. Добавьте стержни или рассчитайте с меньшей жёсткостью.</translation>
    </message>
    <message>
      <source>The frame's own weight is not counted. Set self_weight in a permanent case: true to add it, or false if it is among the loads.</source>
      <translation>Собственный вес каркаса не учтён. Задайте self_weight в постоянном загружении: true, чтобы добавить его, или false, если он есть среди нагрузок.</translation>
    </message>
    <message>
      <source>The frame's settings leave it out.</source>
      <translation>Настройки каркаса исключают это тело.</translation>
    </message>
    <message>
      <source>The frame's sway is found with a share of the gross stiffness.</source>
      <translation>Смещение каркаса найдено по доле полной жёсткости.</translation>
    </message>
    <message>
      <source>The general solver does not confirm the hand calculation; please report it.</source>
      <translation>Общий расчёт не подтверждает ручной; сообщите разработчикам.</translation>
    </message>
    <message>
      <source>The given effective length does not match the supports, so each section with extreme forces is checked as the middle of a pinned column of that length. This is on the safe side; more accurate supports may give a higher capacity.</source>
      <translation>Заданная расчётная длина не соответствует опорам, поэтому каждое из наиболее напряжённых сечений проверено как середина шарнирно опёртой колонны такой длины. Это в запас; более точные опоры могут дать большую несущую способность.</translation>
    </message>
    <message>
      <source>The given moments are kept at the fixed ends, but an unsymmetric section redistributes them as it cracks. Calculate them with cracked stiffnesses; with elastic stiffnesses the utilisation can be about 4 % too low.</source>
      <translation>В заделках сохранены заданные моменты, но несимметричное сечение перераспределяет их при образовании трещин. Определяйте их по жёсткостям с учётом трещин; при упругих коэффициент использования может быть занижен примерно на 4 %.</translation>
    </message>
    <message>
      <source>The given moments at a fixed end do not include those of the side loads.</source>
      <translation>Заданные моменты в заделке не учитывают моментов от поперечных нагрузок.</translation>
    </message>
    <message>
      <source>The given shear force is less than the slope of the moments.</source>
      <translation>Заданная поперечная сила меньше наклона эпюры моментов.</translation>
    </message>
    <message>
      <source>The governing section at failure, load {name}</source>
      <translation>Определяющее сечение при разрушении, нагрузка {name}</translation>
    </message>
    <message>
      <source>The greatest sway in service, in mm, is {sway}, under {name}; the limit is H/{limit:g}.</source>
      <translation>Наибольшее горизонтальное перемещение в эксплуатации, в мм: {sway}, от {name}; предел — H/{limit:g}.</translation>
    </message>
    <message>
      <source>The hand calculation compared with the general solver</source>
      <translation>Ручной расчёт рядом с общим</translation>
    </message>
    <message>
      <source>The hand calculation counts every bar in compression. The verdict does not, as the last column shows.</source>
      <translation>Ручной расчёт учитывает все сжатые стержни. Вывод их не учитывает, как показывает последний столбец.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: it is for bending alone, and N = {axial:g} kN.</source>
      <translation>Ручной расчёт неприменим: он только для изгиба без продольной силы, а N = {axial:g} кН.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: it is for tension bars alone, and bar {number} lies in the compression zone.</source>
      <translation>Ручной расчёт неприменим: он только для растянутой арматуры, а стержень {number} лежит в сжатой зоне.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the compression zone is a pentagon.</source>
      <translation>Ручной расчёт неприменим: оба катета зоны выходят за сечение, поэтому она пятиугольная.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the section has a hole.</source>
      <translation>Ручной расчёт неприменим: в сечении есть отверстие.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the section has no bars.</source>
      <translation>Ручной расчёт неприменим: в сечении нет стержней.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the section is not a rectangle.</source>
      <translation>Ручной расчёт неприменим: сечение не прямоугольное.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: there is no moment.</source>
      <translation>Ручной расчёт неприменим: нет момента.</translation>
    </message>
    <message>
      <source>The hand calculation needs bilinear diagrams, and this member has other diagrams. So it uses the code's bilinear values, and is compared with the general solver with the same values. The verdict is based on the member's own diagrams, in the last column.</source>
      <translation>Ручной расчёт предназначен для двухлинейных диаграмм, а у этого элемента они другие. Он выполнен с двухлинейными параметрами по нормам и сопоставлен с общим расчётом при тех же параметрах. Вывод основан на собственных диаграммах элемента, в последнем столбце.</translation>
    </message>
    <message>
      <source>The head cracks at {first:.0f} kN, and no mesh bar crosses the crack to limit its width; add meshes.</source>
      <translation>Оголовок трескается при {first:.0f} кН, и ни один стержень сеток не пересекает трещину, чтобы ограничить её раскрытие; добавьте сетки.</translation>
    </message>
    <message>
      <source>The hole at ({y:g}, {z:g}) lies outside the outline; move or remove it.</source>
      <translation>Отверстие в точке ({y:g}, {z:g}) лежит вне контура; передвиньте или удалите его.</translation>
    </message>
    <message>
      <source>The impulse at cracking is not checked: there is no service load.</source>
      <translation>Импульс при образовании трещины не проверен: нет нормативной нагрузки.</translation>
    </message>
    <message>
      <source>The inputs have changed; check it again.</source>
      <translation>Исходные данные изменились; проверьте элемент снова.</translation>
    </message>
    <message>
      <source>The joint is in tension; the method does not apply.</source>
      <translation>Стык растянут; методика неприменима.</translation>
    </message>
    <message>
      <source>The joint is not checked.</source>
      <translation>Стык не проверен.</translation>
    </message>
    <message>
      <source>The lap from {start:.0f} to {end:.0f} mm is shorter than the least of {least:.0f} mm; lengthen it.</source>
      <translation>Нахлёстка от {start:.0f} до {end:.0f} мм короче наименьшей, {least:.0f} мм; удлините её.</translation>
    </message>
    <message>
      <source>The last limit is that of linear creep; it does not enter the utilisation.</source>
      <translation>Последнее значение — граница линейной ползучести; в коэффициент использования оно не входит.</translation>
    </message>
    <message>
      <source>The layout gives more than the limit of {most} bars.</source>
      <translation>Число стержней в раскладке превышает предел {most}.</translation>
    </message>
    <message>
      <source>The least and the greatest forces of all combinations, in kN and kN·m:</source>
      <translation>Наименьшие и наибольшие усилия по всем сочетаниям, кН и кН·м:</translation>
    </message>
    <message>
      <source>The least buckling factor is {factor:.2f}, under {name}.</source>
      <translation>Наименьший коэффициент запаса устойчивости — {factor:.2f}, от {name}.</translation>
    </message>
    <message>
      <source>The least load factor is {factor:.2f}, under {name}; {ending}.</source>
      <translation>Наименьший коэффициент запаса равен {factor:.2f}, при {name}; {ending}.</translation>
    </message>
    <message>
      <source>The length between restraints from {start:.0f} to {end:.0f} mm governs. Here x runs from its start.</source>
      <translation>Определяющий участок между закреплениями от {start:.0f} до {end:.0f} мм. Здесь x отсчитывается от его начала.</translation>
    </message>
    <message>
      <source>The length is not given, so the span does not limit the width of the flange.</source>
      <translation>Длина не задана, поэтому пролёт не ограничивает ширину полки.</translation>
    </message>
    <message>
      <source>The lengths between the supports, from the start. Put an overhang in brackets: (1500); 6000; 4000</source>
      <translation>Расстояния между опорами, от начала. Консоль берите в скобки: (1500); 6000; 4000</translation>
    </message>
    <message>
      <source>The limit is for the sustained part. The full load decides where the member is cracked.</source>
      <translation>Ограничение относится к длительной части. Полная нагрузка определяет, где элемент имеет трещины.</translation>
    </message>
    <message>
      <source>The links are not given, and they decide how far the tensile force shifts. Anchorage under {load}: the utilisation is {worst:.2f} without links, and {best:.2f} at best. Give the links.</source>
      <translation>Хомуты не заданы, а от них зависит смещение усилия растяжения. Анкеровка при {load}: коэффициент использования {worst:.2f} без хомутов и {best:.2f} в лучшем случае. Задайте хомуты.</translation>
    </message>
    <message>
      <source>The links are not given, and they decide how far the tensile force shifts. Anchorage under {load}: without links the force reaches bars that have no anchorage at all, and at best the utilisation is {best:.2f}. Give the links.</source>
      <translation>Хомуты не заданы, а от них зависит сдвиг растягивающего усилия. Анкеровка при {load}: без хомутов усилие достигает совсем не заанкеренных стержней, а в лучшем случае коэффициент использования равен {best:.2f}. Задайте хомуты.</translation>
    </message>
    <message>
      <source>The links are not given.</source>
      <translation>Хомуты не заданы.</translation>
    </message>
    <message>
      <source>The links are not known. The check passes only if the concrete alone is enough, and fails only if the struts are crushed.</source>
      <translation>Хомуты неизвестны: вывод «проходит» опирается на один бетон, а «нарушение» — на сжатые полосы.</translation>
    </message>
    <message>
      <source>The links are too far apart to be counted, and the concrete alone is not enough; reduce their spacing.</source>
      <translation>Хомуты слишком редки, чтобы их учитывать, а одного бетона недостаточно; уменьшите их шаг.</translation>
    </message>
    <message>
      <source>The links are too far apart to be counted.</source>
      <translation>Хомуты слишком редки, чтобы их учитывать.</translation>
    </message>
    <message>
      <source>The links do not carry the torque and the shear; use thicker or closer links.</source>
      <translation>Хомуты не воспринимают крутящий момент и поперечную силу; увеличьте их диаметр или уменьшите шаг.</translation>
    </message>
    <message>
      <source>The links, under T and V</source>
      <translation>Хомуты, при T и V</translation>
    </message>
    <message>
      <source>The load of the case {case} at {point} rests on nothing; move it onto a member's axis, or name its slab.</source>
      <translation>Нагрузка загружения {case} в точке {point} ни к чему не приложена; перенесите её на ось элемента или укажите её плиту.</translation>
    </message>
    <message>
      <source>The load of {combination} is beyond buckling: buckling begins in {names}, at {factor:.2f} of it. Enlarge or brace the frame there.</source>
      <translation>Нагрузка {combination} превышает критическую: потеря устойчивости начинается в {names}, при {factor:.2f} от неё. Увеличьте там сечения или добавьте связи.</translation>
    </message>
    <message>
      <source>The load table names it.</source>
      <translation>Объект назван в таблице нагрузок.</translation>
    </message>
    <message>
      <source>The long-term share of the load. If it is not given, both 0 and 1 are tried.</source>
      <translation>Длительная доля нагрузки. Если она не задана, проверяются и 0, и 1.</translation>
    </message>
    <message>
      <source>The mapping names cases that the table lacks: {cases}.</source>
      <translation>В схеме импорта названы загружения, которых нет в таблице: {cases}.</translation>
    </message>
    <message>
      <source>The mapping uses different axes for columns and for beams; give this member's kind, column or beam.</source>
      <translation>Схема импорта поворачивает оси колонн; задайте вид этого элемента: колонна (column) или балка (beam).</translation>
    </message>
    <message>
      <source>The member could not be read ({cause}); check its geometry.</source>
      <translation>Не удалось прочитать элемент ({cause}); проверьте его геометрию.</translation>
    </message>
    <message>
      <source>The member of {label} is no longer in the model; undo its deletion, or delete this.</source>
      <translation>Элемента, к которому относится {label}, уже нет в модели; отмените его удаление или удалите этот объект.</translation>
    </message>
    <message>
      <source>The member's code has no such clause, so this check does not decide the verdict.</source>
      <translation>В нормах элемента такого пункта нет, поэтому эта проверка не определяет заключение.</translation>
    </message>
    <message>
      <source>The member's kind is not given, and it is taken as a column.</source>
      <translation>Тип элемента не задан, и он принят за колонну.</translation>
    </message>
    <message>
      <source>The member's own bars, scaled</source>
      <translation>Собственная, в масштабе</translation>
    </message>
    <message>
      <source>The member's solver did not converge; check its sections and supports, and please report it.</source>
      <translation>Расчёт элемента не сошёлся; проверьте его сечения и опоры и сообщите разработчикам.</translation>
    </message>
    <message>
      <source>The members that you chose were given plots and calculations first.</source>
      <translation>Выбранные вами элементы получили графики и расчёты первыми.</translation>
    </message>
    <message>
      <source>The meshes reach Rs,n at Ncrc,ult</source>
      <translation>Сетки достигают Rs,n при Ncrc,ult</translation>
    </message>
    <message>
      <source>The meshes' stress is above their characteristic strength; add mesh bars.</source>
      <translation>Напряжение в сетках превышает их нормативное сопротивление; добавьте стержни в сетки.</translation>
    </message>
    <message>
      <source>The model has slabs</source>
      <translation>В модели есть плиты</translation>
    </message>
    <message>
      <source>The moment's direction must be a finite number of degrees.</source>
      <translation>Направление момента должно быть конечным числом градусов.</translation>
    </message>
    <message>
      <source>The moment's direction, from +My towards +Mz</source>
      <translation>Направление момента, от +My к +Mz</translation>
    </message>
    <message>
      <source>The moments are constant and no Vz or Vy is given, so there is no shear force.</source>
      <translation>Моменты постоянны, а Vz и Vy не заданы, поэтому поперечной силы нет.</translation>
    </message>
    <message>
      <source>The moments are given at stations, and joined by straight lines.</source>
      <translation>Моменты заданы в отдельных сечениях и соединены прямыми линиями.</translation>
    </message>
    <message>
      <source>The moments include those of the second order, which add more than 10 %.</source>
      <translation>Моменты учитывают эффекты второго порядка, которые добавляют более 10 %.</translation>
    </message>
    <message>
      <source>The name {name} in the load table is ambiguous; write one of {names}.</source>
      <translation>Имя {name} в таблице нагрузок неоднозначно; напишите одно из следующих: {names}.</translation>
    </message>
    <message>
      <source>The national annex {annex} is applied only in part. These of its rules are not applied: {rules}. It may differ in others too; compare the values used with its text.</source>
      <translation>Национальное приложение {annex} применено лишь частично. Не применены следующие его правила: {rules}. Оно может отличаться и в других; сверьте использованные значения с его текстом.</translation>
    </message>
    <message>
      <source>The neutral axis is parallel to a side, so the compression zone is a rectangle.</source>
      <translation>Нейтральная ось параллельна стороне, поэтому сжатая зона — прямоугольник.</translation>
    </message>
    <message>
      <source>The nonlinear analysis found no stable equilibrium under {names}. Strengthen the frame, or choose the second-order analysis.</source>
      <translation>Нелинейный расчёт не нашёл устойчивого равновесия при {names}. Усильте каркас или выберите расчёт второго порядка.</translation>
    </message>
    <message>
      <source>The nonlinear analysis needs bars along the whole of every member, and these lack them: {names}. Design them first, with Design in FreeCAD or with the command rcdeformation design.</source>
      <translation>Нелинейный расчёт требует стержней по всей длине каждого элемента, а у этих их нет: {names}. Сначала подберите арматуру: во FreeCAD или командой rcdeformation design.</translation>
    </message>
    <message>
      <source>The number of bars, and their diameter in mm</source>
      <translation>Число стержней и их диаметр в мм</translation>
    </message>
    <message>
      <source>The outline or a hole crosses itself or another at ({y:g}, {z:g}); correct its points.</source>
      <translation>Контур или отверстие пересекает себя или другой контур в точке ({y:g}, {z:g}); исправьте его точки.</translation>
    </message>
    <message>
      <source>The pad and its distribution area</source>
      <translation>Площадка и её расчётная площадь</translation>
    </message>
    <message>
      <source>The pad of joint {name} is not on the concrete; move it.</source>
      <translation>Площадка стыка {name} не лежит на бетоне; передвиньте её.</translation>
    </message>
    <message>
      <source>The pad, the wedge and its three zones</source>
      <translation>Площадка, клин и три его зоны</translation>
    </message>
    <message>
      <source>The pads of joints {first} and {second} overlap; move one, or make them one joint.</source>
      <translation>Площадки стыков {first} и {second} накладываются; передвиньте одну или объедините их в один стык.</translation>
    </message>
    <message>
      <source>The part of the column's force at this end that the pad carries</source>
      <translation>Часть усилия в колонне на этом конце, которая приходится на площадку</translation>
    </message>
    <message>
      <source>The pasted column {name!r} is repeated, or is not one of this table in its units.</source>
      <translation>Вставляемый столбец {name!r} повторяется, либо в этой таблице нет такого столбца с такими единицами.</translation>
    </message>
    <message>
      <source>The pasted rows are wider than the table; paste them further left.</source>
      <translation>Вставляемые строки шире таблицы; вставьте их левее.</translation>
    </message>
    <message>
      <source>The plots show the equivalent pinned column, which has this section's forces all along.</source>
      <translation>На графиках — эквивалентная шарнирно опёртая колонна с усилиями этого сечения по всей длине.</translation>
    </message>
    <message>
      <source>The report is written to {path}; open it in a browser.</source>
      <translation>Отчёт записан в {path}; откройте его в браузере.</translation>
    </message>
    <message>
      <source>The required area is for bars of Ø{diameter:g} with fyd = {fyd:.0f} MPa, under a cover of {cover:g} mm.</source>
      <translation>Требуемая площадь определена для стержней Ø{diameter:g} с fyd = {fyd:.0f} МПа при защитном слое {cover:g} мм.</translation>
    </message>
    <message>
      <source>The required area is for the member's own pattern, with fyd = {fyd:.0f} MPa.</source>
      <translation>Требуемая площадь определена для собственной схемы армирования элемента с fyd = {fyd:.0f} МПа.</translation>
    </message>
    <message>
      <source>The required cover is the nominal one, with {allowance:g} mm for deviation.</source>
      <translation>Требуемый защитный слой является номинальным, с допуском на отклонение {allowance:g} мм.</translation>
    </message>
    <message>
      <source>The results are written to {path}.</source>
      <translation>Результаты записаны в {path}.</translation>
    </message>
    <message>
      <source>The rigid offset at {point} ends on nothing; move it onto a member's axis.</source>
      <translation>Жёсткая вставка в точке {point} ни к чему не присоединена; перенесите её на ось элемента.</translation>
    </message>
    <message>
      <source>The roll must be a number of degrees.</source>
      <translation>Поворот должен быть числом градусов.</translation>
    </message>
    <message>
      <source>The same under the sustained part</source>
      <translation>То же от длительной части</translation>
    </message>
    <message>
      <source>The saved result is out of date; press OK to save the new result.</source>
      <translation>Сохранённый результат устарел; «OK» сохранит этот.</translation>
    </message>
    <message>
      <source>The search for the load factor did not converge under {names}.</source>
      <translation>Поиск коэффициента запаса не сошёлся при {names}.</translation>
    </message>
    <message>
      <source>The second-order analysis did not settle under {names}: the load is near buckling. Stiffen the frame.</source>
      <translation>Расчёт по деформированной схеме не сошёлся для {names}: нагрузка близка к критической. Увеличьте жёсткость каркаса.</translation>
    </message>
    <message>
      <source>The section at x = {x:.0f} mm has a bar Ø{diameter:g} at ({y:g}, {z:g}) that is not among the member's bars; add it there, or leave the sections' bars out.</source>
      <translation>В сечении при x = {x:.0f} мм есть стержень Ø{diameter:g} в точке ({y:g}, {z:g}), которого нет среди стержней элемента; добавьте его туда или не задавайте стержни в сечениях.</translation>
    </message>
    <message>
      <source>The section breaks</source>
      <translation>Сечение разрушается</translation>
    </message>
    <message>
      <source>The section cracks, and the impulse occurs, only at {factor:.2f} times this load.</source>
      <translation>Импульс возникает только при этой нагрузке, умноженной на {factor:.2f}.</translation>
    </message>
    <message>
      <source>The section does not carry this load, so no strains can be shown for it.</source>
      <translation>Сечение не выдерживает этой нагрузки, поэтому состояния под ней нет.</translation>
    </message>
    <message>
      <source>The section does not carry {load}, so no strains can be shown for it.</source>
      <translation>Нагрузка {load} не воспринимается, поэтому состояния под ней нет.</translation>
    </message>
    <message>
      <source>The section has no bars, so it has no diagrams; add its reinforcement.</source>
      <translation>В сечении нет стержней, поэтому нет и диаграмм; добавьте арматуру.</translation>
    </message>
    <message>
      <source>The section has {count} corners; give at least as many bars.</source>
      <translation>Углов в сечении: {count}; задайте не меньше стержней.</translation>
    </message>
    <message>
      <source>The section is only a few millimetres thick; give its size in mm.</source>
      <translation>Толщина сечения всего несколько миллиметров; задайте его размеры в мм.</translation>
    </message>
    <message>
      <source>The section is over-reinforced: no bar yields, and each is taken at its own stress.</source>
      <translation>Сечение переармировано: ни один стержень не достигает текучести, и каждый принят со своим напряжением.</translation>
    </message>
    <message>
      <source>The section is too shallow for an inner row of bars; remove that row.</source>
      <translation>Высота сечения мала для второго ряда стержней; уберите этот ряд.</translation>
    </message>
    <message>
      <source>The section is too thin for this cover and diameter; reduce one of them.</source>
      <translation>Сечение слишком тонкое для таких защитного слоя и диаметра; уменьшите одно из них.</translation>
    </message>
    <message>
      <source>The section's sides lie at {angle:.0f}° to y and z. If the moments are about its sides, set the roll.</source>
      <translation>Стороны сечения лежат под углом {angle:.0f}° к y и z. Если моменты даны относительно его сторон, задайте поворот.</translation>
    </message>
    <message>
      <source>The section's solver did not converge under a service load; check the input, and please report it.</source>
      <translation>Расчёт сечения на нормативную нагрузку не сошёлся; проверьте исходные данные и сообщите разработчикам.</translation>
    </message>
    <message>
      <source>The section's solver did not converge; check the section and materials, and please report it.</source>
      <translation>Расчёт сечения не сошёлся; проверьте сечение и материалы и сообщите разработчикам.</translation>
    </message>
    <message>
      <source>The section, under T, N and M</source>
      <translation>Сечение, при T, N и M</translation>
    </message>
    <message>
      <source>The selected members have no solid to check; see their reasons.</source>
      <translation>У выбранных элементов нет тела для проверки; см. причины.</translation>
    </message>
    <message>
      <source>The selected objects have no solid to check.</source>
      <translation>У выбранных объектов нет тела для проверки.</translation>
    </message>
    <message>
      <source>The shape is not a closed solid, so it has no section. Repair it or draw it again.</source>
      <translation>Форма не является замкнутым телом, поэтому у неё нет сечения. Исправьте её или постройте заново.</translation>
    </message>
    <message>
      <source>The shape of such a part is not read. Change its type, or give its weight as a load.</source>
      <translation>Форма такой детали не считывается. Измените её тип или задайте её вес как нагрузку.</translation>
    </message>
    <message>
      <source>The shear crushes the web's struts; widen the web or use a stronger concrete.</source>
      <translation>Поперечная сила раздробляет сжатые полосы стенки; расширьте стенку или примите более прочный бетон.</translation>
    </message>
    <message>
      <source>The side load is one force, at mid-length or at the free end.</source>
      <translation>Поперечная нагрузка — одна сила посередине длины или на свободном конце.</translation>
    </message>
    <message>
      <source>The side load is uniform.</source>
      <translation>Поперечная нагрузка равномерно распределённая.</translation>
    </message>
    <message>
      <source>The size of the drawing</source>
      <translation>Масштаб изображения</translation>
    </message>
    <message>
      <source>The slab {name} deflects by {size:.0f} mm at {point}, which is more than its thickness. The model lacks a column, a beam or a concrete wall under it.</source>
      <translation>Плита {name} прогибается на {size:.0f} мм в точке {point}, что больше её толщины. В модели под ней не хватает колонны, балки или бетонной стены.</translation>
    </message>
    <message>
      <source>The slab {name} has no beam at {columns}. Add beams, or let it be meshed.</source>
      <translation>У плиты {name} нет балки возле {columns}. Добавьте балки или разрешите разбить её сеткой.</translation>
    </message>
    <message>
      <source>The slab {name} lacks a support, which changes the forces above it too.</source>
      <translation>Плите {name} не хватает опоры, и это меняет также усилия над ней.</translation>
    </message>
    <message>
      <source>The smallest ρ in the table is already enough; the code's minimum reinforcement may govern.</source>
      <translation>Достаточно уже наименьшего ρ из таблицы; определяющим может быть минимальное армирование по нормам.</translation>
    </message>
    <message>
      <source>The solid is curved, kinked or not a prism along its axis. Model it as straight members, or set the axis.</source>
      <translation>Тело криволинейное, ломаное или не является призмой вдоль своей оси. Смоделируйте его прямыми элементами или задайте ось.</translation>
    </message>
    <message>
      <source>The solid is too intricate to measure. Simplify it.</source>
      <translation>Тело слишком сложно для измерения. Упростите его.</translation>
    </message>
    <message>
      <source>The solid of joint {name} is gone; delete the joint.</source>
      <translation>Тело стыка {name} исчезло; удалите стык.</translation>
    </message>
    <message>
      <source>The solid that rested on joint {name} is no longer in the model; type in the pad, or delete the joint.</source>
      <translation>Того, что опиралось на стык {name}, уже нет в модели; введите площадку вручную или удалите стык.</translation>
    </message>
    <message>
      <source>The solids weigh {solids:.1f} kN, of which {overlaps:.1f} kN is modelled twice. The frame has {frame:.1f} kN, and carries {loads:.1f} kN of masonry and other solids.</source>
      <translation>Тела весят {solids:.1f} кН, из которых {overlaps:.1f} кН смоделировано дважды. Каркас весит {frame:.1f} кН и несёт {loads:.1f} кН кладки и других тел.</translation>
    </message>
    <message>
      <source>The solver did not converge here.</source>
      <translation>Здесь расчёт не сошёлся.</translation>
    </message>
    <message>
      <source>The spans are not given, and the moments show inner supports at x = {places} mm.</source>
      <translation>Пролёты не заданы, а моменты указывают на промежуточные опоры при x = {places} мм.</translation>
    </message>
    <message>
      <source>The spans are not given.</source>
      <translation>Пролёты не заданы.</translation>
    </message>
    <message>
      <source>The stations of the listed values, where their steps are not equal</source>
      <translation>Координаты сечений для перечисленных значений, если шаг неравный</translation>
    </message>
    <message>
      <source>The steel across the flange is not given.</source>
      <translation>Поперечная арматура полки не задана.</translation>
    </message>
    <message>
      <source>The stick model: offsets are orange, hinges are white, fixed supports are blocks.</source>
      <translation>Стержневая схема: жёсткие вставки оранжевые, шарниры белые, заделки — блоки.</translation>
    </message>
    <message>
      <source>The strains under the load were not found; the utilisation does not depend on them.</source>
      <translation>Состояние под нагрузкой не найдено; коэффициент использования от него не зависит.</translation>
    </message>
    <message>
      <source>The stresses lack their second-order moments: see the deflection check.</source>
      <translation>В напряжениях не учтены моменты второго порядка: см. проверку прогиба.</translation>
    </message>
    <message>
      <source>The struts, under T and V</source>
      <translation>Сжатые полосы, при T и V</translation>
    </message>
    <message>
      <source>The struts, with any steel</source>
      <translation>Сжатые полосы, при любой арматуре</translation>
    </message>
    <message>
      <source>The support at {point} holds no member; move it onto a member's axis.</source>
      <translation>Опора в точке {point} не держит ни один элемент; перенесите её на ось элемента.</translation>
    </message>
    <message>
      <source>The support moments were changed, so that the cracked member fits its supports.</source>
      <translation>Опорные моменты изменены так, чтобы деформации элемента с трещинами отвечали его опорам.</translation>
    </message>
    <message>
      <source>The supports are not given, and both ends are taken as held.</source>
      <translation>Опоры не заданы, и оба конца приняты закреплёнными от смещения.</translation>
    </message>
    <message>
      <source>The supports are not given, and the member may be a cantilever.</source>
      <translation>Опоры не заданы, и элемент может быть консолью.</translation>
    </message>
    <message>
      <source>The supports for {plane}: the start, then the end. A column starts at its foot.</source>
      <translation>Опоры для {plane}: начало, затем конец. Колонна начинается снизу.</translation>
    </message>
    <message>
      <source>The sustained part governs, with the long-term strengths of {clause}.</source>
      <translation>Определяет длительная часть с длительными сопротивлениями по {clause}.</translation>
    </message>
    <message>
      <source>The sustained part of a load is greater than the whole load, or opposite to it.</source>
      <translation>Длительная часть нагрузки больше всей нагрузки или противоположна ей.</translation>
    </message>
    <message>
      <source>The sustained share of a load is not given.</source>
      <translation>Длительная доля нагрузки не задана.</translation>
    </message>
    <message>
      <source>The sustained stress of the concrete, {stress:.1f} MPa, is over {limit:.1f} MPa, so its creep is non-linear. Enlarge the section, or set the creep coefficient to {creep:.2f}.</source>
      <translation>Длительное напряжение бетона {stress:.1f} МПа превышает {limit:.1f} МПа, поэтому его ползучесть нелинейна. Увеличьте сечение или задайте коэффициент ползучести {creep:.2f}.</translation>
    </message>
    <message>
      <source>The table is long; press Preview when the choices are made.</source>
      <translation>Таблица длинная; сделав выбор, нажмите «Просмотреть».</translation>
    </message>
    <message>
      <source>The table of {name} has no value here; check the member itself.</source>
      <translation>В таблице {name} здесь нет значения; проверьте сам элемент.</translation>
    </message>
    <message>
      <source>The table's encoding is in doubt. It is read as {encoding}, which gives “{text}”. If that is wrong, choose the encoding in the import dialog or with --encoding.</source>
      <translation>Кодировка таблицы сомнительна. Она прочитана как {encoding}, что даёт «{text}». Если это неверно, выберите кодировку в окне импорта или через --encoding.</translation>
    </message>
    <message>
      <source>The table's own kind or share is used, and not the chosen one: {cases}.</source>
      <translation>Использованы вид или доля из таблицы, а не выбранные: {cases}.</translation>
    </message>
    <message>
      <source>The tables are saved in {path}.</source>
      <translation>Таблицы сохранены в {path}.</translation>
    </message>
    <message>
      <source>The tension steel is the bars beyond mid-depth; the effective depth reaches their centroid.</source>
      <translation>Растянутой считается арматура за серединой высоты; рабочая высота принята до её центра тяжести.</translation>
    </message>
    <message>
      <source>The top and bottom bars that cross from the web into a flange, for each metre of the member</source>
      <translation>Верхние и нижние стержни, переходящие из стенки в полку, на метр длины элемента</translation>
    </message>
    <message>
      <source>The torque</source>
      <translation>Крутящий момент</translation>
    </message>
    <message>
      <source>The torque and the shear crush the struts; enlarge the section or use a stronger concrete.</source>
      <translation>Крутящий момент и поперечная сила разрушают сжатые полосы; увеличьте сечение или примите более прочный бетон.</translation>
    </message>
    <message>
      <source>The torque is slight: at most {share:.0f} % of the one that cracks the section. It needs neither closed links nor the detailing for torsion.</source>
      <translation>Крутящий момент незначителен: не более {share:.0f} % от момента образования трещин. Он не требует ни замкнутых хомутов, ни конструирования при кручении.</translation>
    </message>
    <message>
      <source>The torque needs closed links. These have two legs each way, so they are taken as closed.</source>
      <translation>Крутящий момент требует замкнутых хомутов. Заданные имеют по две ветви в каждом направлении, поэтому они приняты замкнутыми.</translation>
    </message>
    <message>
      <source>The transverse bars do not form links round the main bars, so they are not counted.</source>
      <translation>Поперечные стержни не образуют хомутов вокруг продольных, поэтому они не учтены.</translation>
    </message>
    <message>
      <source>The two are joined rigidly where they are nearest.</source>
      <translation>Оба тела жёстко соединяются там, где они ближе всего.</translation>
    </message>
    <message>
      <source>The two triangles are nearly equal, so their difference needs more digits than are shown.</source>
      <translation>Два треугольника почти равны, поэтому для их разности нужно больше знаков, чем показано.</translation>
    </message>
    <message>
      <source>The unshaded part of a flange does not count. Moments stay about the centroid of the whole section.</source>
      <translation>Незакрашенная часть полки не учтена. Моменты взяты относительно центра тяжести всего сечения.</translation>
    </message>
    <message>
      <source>The utilisation in deflection is {shown} with those supports, and {whole} without them.</source>
      <translation>Коэффициент использования по прогибу равен {shown} с этими опорами и {whole} без них.</translation>
    </message>
    <message>
      <source>The utilisation is that of the whole section under the shifted forces, with each bar held to the stress that its bond can give. The diagram shows one plane with one lever arm, so it is approximate.</source>
      <translation>Коэффициент использования найден для всего сечения под смещёнными усилиями; напряжение каждого стержня ограничено его сцеплением. Эпюра показывает одну плоскость с постоянным плечом, поэтому она приближённая.</translation>
    </message>
    <message>
      <source>The verdicts are for the designed cages, whatever bars the model has now.</source>
      <translation>Выводы относятся к подобранным каркасам, какая бы арматура ни была сейчас в модели.</translation>
    </message>
    <message>
      <source>The web alone does not carry the torque. It is carried only if each flange that has a bar in every corner has closed links too, of the same size and spacing as the web's.</source>
      <translation>Одно ребро не воспринимает крутящий момент. Он воспринимается, только если каждая полка со стержнями во всех углах тоже имеет замкнутые хомуты того же диаметра и шага, что и ребро.</translation>
    </message>
    <message>
      <source>The web is the least total thickness of the walls, from that steel to the compression chord.</source>
      <translation>За ширину стенки принята наименьшая суммарная толщина стенок от этой арматуры до сжатого пояса.</translation>
    </message>
    <message>
      <source>The wedge</source>
      <translation>Клин</translation>
    </message>
    <message>
      <source>The weight of the model's concrete and masonry is added automatically.</source>
      <translation>Вес бетона и каменных стен модели учитывается автоматически.</translation>
    </message>
    <message>
      <source>The whole of load {load} gives a utilisation of {usage:.2f}, but the limit is for its quasi-permanent part, which is not known. Give the sustained share, or add a quasi-permanent load.</source>
      <translation>Вся нагрузка {load} даёт коэффициент использования {usage:.2f}, но ограничение относится к её квазипостоянной части, которая неизвестна. Задайте длительную долю или добавьте квазипостоянную нагрузку.</translation>
    </message>
    <message>
      <source>The width of a crack, measured on the structure</source>
      <translation>Ширина раскрытия трещины по данным обследования</translation>
    </message>
    <message>
      <source>The wind blows only as in the case {name}; add a case for each other direction.</source>
      <translation>Ветер действует только так, как в загружении {name}; добавьте загружение для каждого другого направления.</translation>
    </message>
    <message>
      <source>The wind of the case {case} meets no column above the ground.</source>
      <translation>Ветер загружения {case} не встречает ни одной колонны над землёй.</translation>
    </message>
    <message>
      <source>The {diameters} bars do not count in compression, because the links are missing or too far apart to hold them ({clause}).</source>
      <translation>Стержни {diameters} не учтены на сжатие, так как хомутов нет или их шаг слишком велик, чтобы их удержать ({clause}).</translation>
    </message>
    <message>
      <source>Their equivalent diameter, mm</source>
      <translation>Эквивалентный диаметр стержней, мм</translation>
    </message>
    <message>
      <source>Their greatest spacing, mm</source>
      <translation>Наибольший шаг стержней, мм</translation>
    </message>
    <message>
      <source>Their values are in set {number}, at the end of the report.</source>
      <translation>Их характеристики приведены в наборе {number} в конце отчёта.</translation>
    </message>
    <message>
      <source>Then design it again.</source>
      <translation>Затем повторите подбор.</translation>
    </message>
    <message>
      <source>There are no bars from {start:.0f} to {end:.0f} mm; extend the bars over this length.</source>
      <translation>От {start:.0f} до {end:.0f} мм нет арматуры: продлите стержни на этот участок.</translation>
    </message>
    <message>
      <source>There are no results to show.</source>
      <translation>Нет результатов для показа.</translation>
    </message>
    <message>
      <source>There is no bar in the tension half of the section, so the effective depth is half the depth.</source>
      <translation>В растянутой половине нет стержней, поэтому рабочая высота равна половине высоты.</translation>
    </message>
    <message>
      <source>There is no section with bars to explore; see Notes.</source>
      <translation>Нет армированного сечения для анализа; см. «Заметки».</translation>
    </message>
    <message>
      <source>There is no service load, so the ultimate load is used instead, which is on the safe side.</source>
      <translation>Нормативной нагрузки нет, поэтому вместо неё в запас принята расчётная.</translation>
    </message>
    <message>
      <source>These apply to the slabs, and to members that have no materials yet.</source>
      <translation>Они действуют для плит и для элементов, у которых ещё нет собственных материалов.</translation>
    </message>
    <message>
      <source>These are under it, but bear nothing unless they are concrete: {names}.</source>
      <translation>Это стоит под ней, но ничего не несёт, если оно не бетонное: {names}.</translation>
    </message>
    <message>
      <source>These cases are named like service loads, but are taken as ultimate; state their kind: {cases}.</source>
      <translation>Эти загружения названы как нормативные, но приняты как расчётные; укажите их вид: {cases}.</translation>
    </message>
    <message>
      <source>These cases are taken as service loads because of their names, so strength is not checked under them: {cases}.</source>
      <translation>Эти загружения по их именам приняты как нормативные, поэтому прочность при них не проверяется: {cases}.</translation>
    </message>
    <message>
      <source>These forces are left out, so no check includes them: {columns}.</source>
      <translation>Эти усилия пропущены, поэтому ни одна проверка их не учитывает: {columns}.</translation>
    </message>
    <message>
      <source>These limits were not saved, and keep their earlier values:</source>
      <translation>Эти предельные значения не сохранены и остаются прежними:</translation>
    </message>
    <message>
      <source>These members have no cage, so the schedule lacks them: {names}.</source>
      <translation>У этих элементов нет каркаса, поэтому их нет в спецификации: {names}.</translation>
    </message>
    <message>
      <source>These members took the default materials ({materials}); set yours with Edit…: {names}.</source>
      <translation>Эти элементы получили материалы по умолчанию ({materials}); задайте свои кнопкой «Изменить…»: {names}.</translation>
    </message>
    <message>
      <source>These names are the Label of one member and the Name of another, and are read as the Label: {names}.</source>
      <translation>Совпадают Label одного элемента и Name другого; прочитано как Label: {names}.</translation>
    </message>
    <message>
      <source>These names were matched although they are spelled differently: {names}.</source>
      <translation>Имена сопоставлены несмотря на разное написание: {names}.</translation>
    </message>
    <message>
      <source>These share or lap bars with the selection, and are designed too: {names}.</source>
      <translation>У этих элементов общие с выбранными стержни или стыки внахлёстку, поэтому арматура подобрана и для них: {names}.</translation>
    </message>
    <message>
      <source>These solids may not be concrete columns or beams. Tick those that are: they will be checked, and the others dropped. The answer is saved with the document. Click a row to see the solid in the model.</source>
      <translation>Эти тела, возможно, не являются железобетонными колоннами или балками. Отметьте те, что ими являются: они будут проверены, а остальные исключены. Ответ сохраняется в документе. Щёлкните строку, чтобы увидеть тело в модели.</translation>
    </message>
    <message>
      <source>Thickest bar, mm</source>
      <translation>Наибольший диаметр, мм</translation>
    </message>
    <message>
      <source>Thickness of the flange, hf</source>
      <translation>Толщина полки, hf</translation>
    </message>
    <message>
      <source>Thickness, mm</source>
      <translation>Толщина, мм</translation>
    </message>
    <message>
      <source>This App::Link points to something that is missing, perhaps in another file.</source>
      <translation>Этот App::Link указывает на отсутствующий объект, возможно, в другом файле.</translation>
    </message>
    <message>
      <source>This beam can topple sideways: h/b = {slimness:.2f} and l0t/b = {slenderness:.0f} do not meet {clause}. Check its lateral-torsional buckling, or set the option held_by_slab if a slab holds it.</source>
      <translation>Эта балка может потерять устойчивость плоской формы изгиба: h/b = {slimness:.2f} и l0t/b = {slenderness:.0f} не отвечают {clause}. Проверьте эту устойчивость или задайте параметр held_by_slab, если балку удерживает плита.</translation>
    </message>
    <message>
      <source>This could not be shown ({cause}); please report this fault.</source>
      <translation>Не удалось это показать ({cause}); сообщите разработчикам об этом сбое.</translation>
    </message>
    <message>
      <source>This document has no StructureTools results; run its Calc first.</source>
      <translation>В этом документе нет результатов StructureTools; сначала выполните его Calc.</translation>
    </message>
    <message>
      <source>This is a deep member: {length:.0f} mm is less than {ratio:g} times its depth of {depth:.0f} mm, so plane sections do not stay plane. Check it with a strut-and-tie model.</source>
      <translation>Это балка-стенка или короткий элемент: {length:.0f} мм меньше {ratio:g} высоты сечения {depth:.0f} мм, поэтому гипотеза плоских сечений не действует. Проверьте его по стержневой модели.</translation>
    </message>
    <message>
      <source>This is a research method: it warns, and does not decide the verdict.</source>
      <translation>Это исследовательская методика: она предупреждает, но на вывод не влияет.</translation>
    </message>
    <message>
      <source>This is a wall: its sides are {greater:.0f} and {lesser:.0f} mm, over {ratio:g} to 1. It is checked as a column; check its horizontal bars and the other rules for walls separately.</source>
      <translation>Это стена: её стороны {greater:.0f} и {lesser:.0f} мм, более {ratio:g} к 1. Она проверена как колонна; горизонтальную арматуру и другие требования к стенам проверьте отдельно.</translation>
    </message>
    <message>
      <source>This is not a check. Start from the load:</source>
      <translation>Не проверка. Начать с:</translation>
    </message>
    <message>
      <source>This is not a finished design.</source>
      <translation>Этот подбор не завершён.</translation>
    </message>
    <message>
      <source>This is the load factor of the whole frame, with the imperfections of its columns.</source>
      <translation>Это коэффициент запаса всего каркаса с учётом несовершенств его колонн.</translation>
    </message>
    <message>
      <source>This part could not be shown ({cause}); the verdict is not affected. Please report this fault.</source>
      <translation>Эту часть не удалось показать ({cause}); вывод остаётся в силе. Сообщите разработчикам об этом сбое.</translation>
    </message>
    <message>
      <source>This pattern scales the member's own bars, and it has none; add bars, or choose another pattern.</source>
      <translation>В элементе нет стержней для масштабирования; задайте их или выберите другую схему.</translation>
    </message>
    <message>
      <source>This print holds only the chapters that were chosen.</source>
      <translation>Эта распечатка содержит только выбранные разделы.</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>Отметить все</translation>
    </message>
    <message>
      <source>Tick at least one box.</source>
      <translation>Поставьте хотя бы один флажок.</translation>
    </message>
    <message>
      <source>Tick it for a service load</source>
      <translation>С отметкой — нормативная нагрузка</translation>
    </message>
    <message>
      <source>To change a case, give --kind CASE=KIND or --sustained CASE=SHARE.</source>
      <translation>Чтобы изменить загружение, задайте --kind ИМЯ=ВИД или --sustained ИМЯ=ДОЛЯ.</translation>
    </message>
    <message>
      <source>To pass without a caution: {ways}.</source>
      <translation>Чтобы пройти проверки без предостережения: {ways}.</translation>
    </message>
    <message>
      <source>To pass: {ways}.</source>
      <translation>Чтобы пройти проверки: {ways}.</translation>
    </message>
    <message>
      <source>To set the use of a solid, click its line and press “Support, hinge or joint…”.</source>
      <translation>Чтобы задать назначение тела, щёлкните его строку и нажмите «Опора, шарнир или узел…».</translation>
    </message>
    <message>
      <source>To set the use of a solid, give "as" for it under "members" in the frame's settings.</source>
      <translation>Чтобы задать назначение тела, укажите для него "as" в "members" в настройках каркаса.</translation>
    </message>
    <message>
      <source>Top (+z)</source>
      <translation>Сверху (+z)</translation>
    </message>
    <message>
      <source>Top, inner row</source>
      <translation>Сверху, второй ряд</translation>
    </message>
    <message>
      <source>Torque T</source>
      <translation>Крутящий момент T</translation>
    </message>
    <message>
      <source>Torque and utilisation along the member</source>
      <translation>Крутящий момент и коэффициент использования вдоль элемента</translation>
    </message>
    <message>
      <source>Torque that cracks the section</source>
      <translation>Крутящий момент образования трещин</translation>
    </message>
    <message>
      <source>Torsion</source>
      <translation>Кручение</translation>
    </message>
    <message>
      <source>Torsion is checked with the first-order moments. Under {load}, its utilisation is up to {usage:.2f} with those of the member's deflection. Add bars, or stiffen the member.</source>
      <translation>Кручение проверено с моментами первого порядка. При нагрузке {load} его коэффициент использования достигает {usage:.2f} с моментами от прогиба элемента. Добавьте стержни или увеличьте жёсткость элемента.</translation>
    </message>
    <message>
      <source>Torsion is not verified: the links are not known, and the concrete alone is not enough. Under {load}, T = {T:.1f} kN·m uses it to {usage:.2f}, together with the shear. Give the links: they must be closed, with at least {area:.0f} mm²/m of {steel} in each of two legs.</source>
      <translation>Кручение не проверено: хомуты неизвестны, а одного бетона недостаточно. При {load} момент T = {T:.1f} кН·м вместе с поперечной силой использует его на {usage:.2f}. Задайте хомуты: они должны быть замкнутыми, не менее {area:.0f} мм²/м из стали {steel} в каждой из двух ветвей.</translation>
    </message>
    <message>
      <source>Torsion: no closed link fits in this section; draw it with a web that a link can go round.</source>
      <translation>Кручение: в этом сечении не помещается замкнутый хомут; задайте сечение с ребром, которое может охватить хомут.</translation>
    </message>
    <message>
      <source>Total curvature 1/r</source>
      <translation>Полная кривизна 1/r</translation>
    </message>
    <message>
      <source>Total length, m</source>
      <translation>Общая длина, м</translation>
    </message>
    <message>
      <source>Transverse steel, in its weaker direction</source>
      <translation>Поперечная арматура, в более слабом направлении</translation>
    </message>
    <message>
      <source>Try it span by span too</source>
      <translation>Прикладывать также к отдельным пролётам</translation>
    </message>
    <message>
      <source>Turns y toward z</source>
      <translation>Поворачивает y в сторону z</translation>
    </message>
    <message>
      <source>Type in the empty row to add a load</source>
      <translation>Чтобы добавить нагрузку, заполните пустую строку</translation>
    </message>
    <message>
      <source>Ultimate or service</source>
      <translation>Расчётная или нормативная</translation>
    </message>
    <message>
      <source>Unchecked</source>
      <translation>Не проверено</translation>
    </message>
    <message>
      <source>Under N = {axial} kN and these moments, with the imperfection in one plane at a time, the section's utilisation is {hand}. The verdict is based on the analysis, which gives {ours}.</source>
      <translation>При N = {axial} кН и этих моментах, с несовершенством поочерёдно в каждой плоскости, коэффициент использования сечения равен {hand}. Вывод основан на нелинейном расчёте, который даёт {ours}.</translation>
    </message>
    <message>
      <source>Under load</source>
      <translation>Заданная</translation>
    </message>
    <message>
      <source>Under the load</source>
      <translation>Под нагрузкой</translation>
    </message>
    <message>
      <source>Under the sustained part ({clause})</source>
      <translation>При действии длительной части ({clause})</translation>
    </message>
    <message>
      <source>Under {load}, the shear between web and flange is {stress:.2f} MPa against {resistance:.2f} MPa.</source>
      <translation>При {load} сдвиг между стенкой и полкой равен {stress:.2f} МПа при сопротивлении {resistance:.2f} МПа.</translation>
    </message>
    <message>
      <source>Under {load}, the whole span with the turning of its supports deflects by about {deflection:.0f} mm, against a limit of {limit:.0f} mm. This is an estimate: deepen the beam, or draw it as one member from support to support.</source>
      <translation>От {load} весь пролёт с учётом поворота опор прогибается примерно на {deflection:.0f} мм при пределе {limit:.0f} мм. Это оценка: увеличьте высоту балки или задайте её одним элементом от опоры до опоры.</translation>
    </message>
    <message>
      <source>Under {name}, cracked lengths are orange and yielded ones red.</source>
      <translation>При {name} участки с трещинами оранжевые, а участки с текучестью арматуры красные.</translation>
    </message>
    <message>
      <source>Under {name}, the loads along Z add up to {loads} and the reactions to {reactions}. In no combination do the two sums differ by more than {gap}.</source>
      <translation>От {name} сумма нагрузок вдоль Z равна {loads}, а сумма реакций — {reactions}. Ни в одном сочетании эти суммы не различаются более чем на {gap}.</translation>
    </message>
    <message>
      <source>Uniform load q</source>
      <translation>Распределённая нагрузка q</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <source>Unit weight, kN/m³</source>
      <translation>Удельный вес, кН/м³</translation>
    </message>
    <message>
      <source>United Kingdom</source>
      <translation>Великобритания</translation>
    </message>
    <message>
      <source>Until the section cracks, its parts share the torque. After that, the web carries all of it.</source>
      <translation>До образования трещин крутящий момент распределяется между частями сечения. После этого его полностью воспринимает ребро.</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Назначение</translation>
    </message>
    <message>
      <source>Use of a solid</source>
      <translation>Роль тела</translation>
    </message>
    <message>
      <source>Use this only for a wall that is not in the model. A modelled wall is already counted.</source>
      <translation>Это для стены, которой нет в модели. Вес смоделированной стены учитывается автоматически.</translation>
    </message>
    <message>
      <source>Usual colours</source>
      <translation>Цвета по умолчанию</translation>
    </message>
    <message>
      <source>Util.</source>
      <translation>Исп.</translation>
    </message>
    <message>
      <source>Utilisation</source>
      <translation>Использование</translation>
    </message>
    <message>
      <source>Utilisation 1</source>
      <translation>Использование 1</translation>
    </message>
    <message>
      <source>Utilisation is the demand divided by the capacity; above 1 the check fails.</source>
      <translation>Коэффициент использования — отношение воздействия к несущей способности или предельному значению; более 1 — нарушение.</translation>
    </message>
    <message>
      <source>Utilisation under each load</source>
      <translation>Коэффициент использования для каждой нагрузки</translation>
    </message>
    <message>
      <source>Utilisation, with N, My and Mz rising together</source>
      <translation>Коэффициент использования при пропорциональном росте N, My и Mz</translation>
    </message>
    <message>
      <source>Utilisation, with the whole load rising</source>
      <translation>Коэффициент использования при росте всей нагрузки</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Вывод</translation>
    </message>
    <message>
      <source>Vy, shear with Mz</source>
      <translation>Vy, поперечная сила к Mz</translation>
    </message>
    <message>
      <source>Vz, shear with My</source>
      <translation>Vz, поперечная сила к My</translation>
    </message>
    <message>
      <source>Wall thickness tef</source>
      <translation>Толщина стенки tef</translation>
    </message>
    <message>
      <source>Walls</source>
      <translation>Стены</translation>
    </message>
    <message>
      <source>Walls without a material</source>
      <translation>Стены без материала</translation>
    </message>
    <message>
      <source>Warning: the bars yield in the impulse at cracking; add bars in the tension zone.</source>
      <translation>Внимание: от импульса при образовании трещины арматура течёт; добавьте арматуру в растянутую зону.</translation>
    </message>
    <message>
      <source>Warning: the section would break as it cracks; add bars in the tension zone.</source>
      <translation>Внимание: сечение разрушится в момент образования трещины; добавьте арматуру в растянутую зону.</translation>
    </message>
    <message>
      <source>Web width {symbol}</source>
      <translation>Ширина стенки {symbol}</translation>
    </message>
    <message>
      <source>Weight, kN</source>
      <translation>Вес, кН</translation>
    </message>
    <message>
      <source>What each slab exerts on each column, in global axes</source>
      <translation>Силы и моменты, которые каждая плита передаёт каждой колонне, в глобальных осях</translation>
    </message>
    <message>
      <source>Where the section changes gradually, it is taken in steps, each with its smallest section.</source>
      <translation>Плавное изменение сечения заменено ступенчатым, с наименьшим сечением на каждом участке.</translation>
    </message>
    <message>
      <source>Widen {column} across {beam}, where it is now {width:.0f} mm wide.</source>
      <translation>Расширьте {column} поперёк {beam}: сейчас эта ширина {width:.0f} мм.</translation>
    </message>
    <message>
      <source>Width of the faces, mm</source>
      <translation>Ширина фасадов, мм</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Ветер</translation>
    </message>
    <message>
      <source>Wind toward {side}</source>
      <translation>Ветер в направлении {side}</translation>
    </message>
    <message>
      <source>Wind, from four sides</source>
      <translation>Ветер с четырёх сторон</translation>
    </message>
    <message>
      <source>With its second-order moments, the member does not carry this service load.</source>
      <translation>С моментами второго порядка элемент не выдерживает этой нормативной нагрузки.</translation>
    </message>
    <message>
      <source>With the numbers</source>
      <translation>Подстановка</translation>
    </message>
    <message>
      <source>With the same diagrams, the two moments agree within 0.01 %.</source>
      <translation>При одинаковых диаграммах оба момента совпадают с точностью до 0.01 %.</translation>
    </message>
    <message>
      <source>With this method's diagrams, the load does not crack the member, so there is no impulse.</source>
      <translation>По диаграммам этой методики нагрузка не вызывает трещин: импульса нет.</translation>
    </message>
    <message>
      <source>Without concrete in tension</source>
      <translation>Без растянутого бетона</translation>
    </message>
    <message>
      <source>Without meshes, Rb,loc Ab,loc</source>
      <translation>Без сеток, Rb,loc Ab,loc</translation>
    </message>
    <message>
      <source>Working conditions</source>
      <translation>Условия работы</translation>
    </message>
    <message>
      <source>Worst load</source>
      <translation>Худшая</translation>
    </message>
    <message>
      <source>Worst projection C</source>
      <translation>Наиболее опасная проекция C</translation>
    </message>
    <message>
      <source>Write the report</source>
      <translation>Записать отчёт</translation>
    </message>
    <message>
      <source>Writing the report…</source>
      <translation>Запись отчёта…</translation>
    </message>
    <message>
      <source>Writing the results…</source>
      <translation>Запись результатов…</translation>
    </message>
    <message>
      <source>X, mm</source>
      <translation>X, мм</translation>
    </message>
    <message>
      <source>Zone: {name}</source>
      <translation>Зона: {name}</translation>
    </message>
    <message>
      <source>a bar in each corner, and the greatest spacing of main bars</source>
      <translation>стержень в каждом углу и наибольший шаг продольных стержней</translation>
    </message>
    <message>
      <source>a bar reaches its strain limit</source>
      <translation>стержень достигает предельной деформации</translation>
    </message>
    <message>
      <source>a case has more than {most} stations</source>
      <translation>число сечений в загружении превышает {most}</translation>
    </message>
    <message>
      <source>a case is either ultimate or service, not {words}</source>
      <translation>загружение бывает расчётным (ultimate) или нормативным (service), а не {words}</translation>
    </message>
    <message>
      <source>a case of the type {type} takes no {key!r}</source>
      <translation>у загружения типа {type} нет ключа {key!r}</translation>
    </message>
    <message>
      <source>a deleted solid</source>
      <translation>удалённое тело</translation>
    </message>
    <message>
      <source>a load's moment at that end would lift part of the pad; only the force on it is checked.</source>
      <translation>момент одной из нагрузок на этом конце оторвал бы часть площадки; проверена только сила на ней.</translation>
    </message>
    <message>
      <source>a new case: {type}</source>
      <translation>новое загружение: {type}</translation>
    </message>
    <message>
      <source>a pyramid</source>
      <translation>пирамида</translation>
    </message>
    <message>
      <source>a pyramid, with two tearing planes</source>
      <translation>пирамида, с двумя плоскостями отрыва</translation>
    </message>
    <message>
      <source>a research method, not a code check</source>
      <translation>исследовательская методика, а не проверка по нормам</translation>
    </message>
    <message>
      <source>a section passes the peak of its resistance</source>
      <translation>сечение проходит максимум несущей способности</translation>
    </message>
    <message>
      <source>a share lies between 0 and 1, or is written with %</source>
      <translation>доля лежит между 0 и 1 или записывается со знаком %</translation>
    </message>
    <message>
      <source>a side load needs the member's length</source>
      <translation>для поперечной нагрузки нужна длина элемента</translation>
    </message>
    <message>
      <source>a station may be given twice, for a jump, but no more</source>
      <translation>сечение можно задать дважды, для скачка, но не более</translation>
    </message>
    <message>
      <source>a strip</source>
      <translation>полоса</translation>
    </message>
    <message>
      <source>a strip if the pad runs from face to face</source>
      <translation>полоса, если площадка идёт от грани до грани</translation>
    </message>
    <message>
      <source>a strip, with one tearing plane</source>
      <translation>полоса, с одной плоскостью отрыва</translation>
    </message>
    <message>
      <source>a sway column can have end moments only; give their ratio</source>
      <translation>колонну со смещением опор нагружают концевыми моментами; задайте их отношение</translation>
    </message>
    <message>
      <source>all beams</source>
      <translation>все балки</translation>
    </message>
    <message>
      <source>all floors</source>
      <translation>все перекрытия</translation>
    </message>
    <message>
      <source>all roofs</source>
      <translation>все покрытия</translation>
    </message>
    <message>
      <source>all slabs</source>
      <translation>все плиты</translation>
    </message>
    <message>
      <source>all standard ones</source>
      <translation>все стандартные</translation>
    </message>
    <message>
      <source>along y</source>
      <translation>вдоль y</translation>
    </message>
    <message>
      <source>along z</source>
      <translation>вдоль z</translation>
    </message>
    <message>
      <source>anchorage and laps (8.4, 8.7)</source>
      <translation>анкеровка и нахлёстки (8.4, 8.7)</translation>
    </message>
    <message>
      <source>anchored</source>
      <translation>заанкерен</translation>
    </message>
    <message>
      <source>any</source>
      <translation>любой</translation>
    </message>
    <message>
      <source>as a table</source>
      <translation>таблицей</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>как задано</translation>
    </message>
    <message>
      <source>as in the check on a fully loaded prism</source>
      <translation>как в проверке на полностью нагруженной призме</translation>
    </message>
    <message>
      <source>as in the table</source>
      <translation>как в таблице</translation>
    </message>
    <message>
      <source>as on beams</source>
      <translation>как на балках</translation>
    </message>
    <message>
      <source>as the main bars</source>
      <translation>как у продольной</translation>
    </message>
    <message>
      <source>as ticked below</source>
      <translation>как отмечено ниже</translation>
    </message>
    <message>
      <source>assembly halls</source>
      <translation>залы собраний</translation>
    </message>
    <message>
      <source>assumed</source>
      <translation>по умолчанию</translation>
    </message>
    <message>
      <source>assumed: {how}</source>
      <translation>принято: {how}</translation>
    </message>
    <message>
      <source>at the edge</source>
      <translation>у края</translation>
    </message>
    <message>
      <source>at °</source>
      <translation>угол, °</translation>
    </message>
    <message>
      <source>b, mm</source>
      <translation>b, мм</translation>
    </message>
    <message>
      <source>bars proposed</source>
      <translation>арматура подобрана</translation>
    </message>
    <message>
      <source>bars proposed, but not finished</source>
      <translation>арматура подобрана, но не окончательно</translation>
    </message>
    <message>
      <source>beam</source>
      <translation>балка</translation>
    </message>
    <message>
      <source>bend</source>
      <translation>отгиб</translation>
    </message>
    <message>
      <source>bent</source>
      <translation>гнутый</translation>
    </message>
    <message>
      <source>bi, mm</source>
      <translation>bi, мм</translation>
    </message>
    <message>
      <source>bilinear</source>
      <translation>двухлинейная</translation>
    </message>
    <message>
      <source>both ends</source>
      <translation>оба конца</translation>
    </message>
    <message>
      <source>bottom {first}, top {second}</source>
      <translation>снизу {first}, сверху {second}</translation>
    </message>
    <message>
      <source>by class</source>
      <translation>по классу</translation>
    </message>
    <message>
      <source>by default</source>
      <translation>по умолчанию</translation>
    </message>
    <message>
      <source>by each bar's height</source>
      <translation>по высоте стержня</translation>
    </message>
    <message>
      <source>by face</source>
      <translation>по граням</translation>
    </message>
    <message>
      <source>by its kind</source>
      <translation>по виду</translation>
    </message>
    <message>
      <source>by its shape</source>
      <translation>по форме</translation>
    </message>
    <message>
      <source>by the code</source>
      <translation>по нормам</translation>
    </message>
    <message>
      <source>by the envelope</source>
      <translation>по огибающей</translation>
    </message>
    <message>
      <source>by the legs</source>
      <translation>по ветвям</translation>
    </message>
    <message>
      <source>cannot be modelled</source>
      <translation>невозможно смоделировать</translation>
    </message>
    <message>
      <source>case {case}: the columns stand in one row along the wind; give its width</source>
      <translation>загружение {case}: колонны стоят в один ряд вдоль ветра; задайте для него width</translation>
    </message>
    <message>
      <source>characteristic</source>
      <translation>характеристическое</translation>
    </message>
    <message>
      <source>characteristic values</source>
      <translation>нормативные</translation>
    </message>
    <message>
      <source>checking…</source>
      <translation>идёт проверка…</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>выбрано</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>замкнутые</translation>
    </message>
    <message>
      <source>closed link</source>
      <translation>замкнутый хомут</translation>
    </message>
    <message>
      <source>column</source>
      <translation>колонна</translation>
    </message>
    <message>
      <source>compression</source>
      <translation>сжатие</translation>
    </message>
    <message>
      <source>concrete</source>
      <translation>бетон</translation>
    </message>
    <message>
      <source>concrete wall</source>
      <translation>бетонная стена</translation>
    </message>
    <message>
      <source>contact with a deleted solid</source>
      <translation>контакт с телом, которого уже нет</translation>
    </message>
    <message>
      <source>contact with {name}</source>
      <translation>контакт с {name}</translation>
    </message>
    <message>
      <source>cover for durability (4.4.1)</source>
      <translation>защитный слой по условиям долговечности (4.4.1)</translation>
    </message>
    <message>
      <source>cracked</source>
      <translation>с трещинами</translation>
    </message>
    <message>
      <source>cranked</source>
      <translation>со смещением</translation>
    </message>
    <message>
      <source>cross-tie</source>
      <translation>шпилька</translation>
    </message>
    <message>
      <source>crushing of the struts</source>
      <translation>раздробление сжатых полос</translation>
    </message>
    <message>
      <source>current, or the code's minimum</source>
      <translation>текущий или по нормам</translation>
    </message>
    <message>
      <source>d, mm</source>
      <translation>d, мм</translation>
    </message>
    <message>
      <source>dangerous section</source>
      <translation>опасное сечение</translation>
    </message>
    <message>
      <source>design values</source>
      <translation>расчётные</translation>
    </message>
    <message>
      <source>di = bi·sin θ + hi·cos θ, mm</source>
      <translation>di = bi·sin θ + hi·cos θ, мм</translation>
    </message>
    <message>
      <source>did not converge</source>
      <translation>расчёт не сошёлся</translation>
    </message>
    <message>
      <source>dining rooms</source>
      <translation>обеденные залы</translation>
    </message>
    <message>
      <source>down</source>
      <translation>вниз</translation>
    </message>
    <message>
      <source>dwellings</source>
      <translation>жильё</translation>
    </message>
    <message>
      <source>e0/d is above 3, so the member counts as a beam.</source>
      <translation>e0/d больше 3, поэтому элемент считается балкой.</translation>
    </message>
    <message>
      <source>each pair must rise, and lie between 0 and the length of {length:g} mm</source>
      <translation>каждая пара должна возрастать и лежать между 0 и длиной {length:g} мм</translation>
    </message>
    <message>
      <source>enlarge the section from {now} to {needed} mm</source>
      <translation>увеличьте сечение с {now} до {needed} мм</translation>
    </message>
    <message>
      <source>envelope, service</source>
      <translation>огибающая, нормативные</translation>
    </message>
    <message>
      <source>envelope, ultimate</source>
      <translation>огибающая, расчётные</translation>
    </message>
    <message>
      <source>eps_c = {peak:g} is above eps_cu = {limit:g}</source>
      <translation>eps_c = {peak:g} превышает eps_cu = {limit:g}</translation>
    </message>
    <message>
      <source>expected [{names}], found {value}</source>
      <translation>ожидается [{names}], а задано {value}</translation>
    </message>
    <message>
      <source>expected a finite number, found {value}</source>
      <translation>ожидается конечное число, а задано {value}</translation>
    </message>
    <message>
      <source>expected a list, found {value}</source>
      <translation>ожидается список, а задано {value}</translation>
    </message>
    <message>
      <source>expected a name, found {value}</source>
      <translation>ожидается имя, а задано {value}</translation>
    </message>
    <message>
      <source>expected a number, found {value}</source>
      <translation>ожидается число, а задано {value}</translation>
    </message>
    <message>
      <source>expected a text, found {value}</source>
      <translation>ожидается текст, а задано {value}</translation>
    </message>
    <message>
      <source>expected a whole number, found {value}</source>
      <translation>ожидается целое число, а задано {value}</translation>
    </message>
    <message>
      <source>expected an object, found {value}</source>
      <translation>ожидается объект, а задано {value}</translation>
    </message>
    <message>
      <source>expected true or false, found {value}</source>
      <translation>ожидается true или false, а задано {value}</translation>
    </message>
    <message>
      <source>expected two points, found {value}</source>
      <translation>ожидались две точки, найдено {value}</translation>
    </message>
    <message>
      <source>f_M and f_W, MPa: M/W ≤ f_M; cracks form above M/W = f_W</source>
      <translation>f_M и f_W, МПа: M/W ≤ f_M; трещины образуются при M/W выше f_W</translation>
    </message>
    <message>
      <source>f_N, MPa: N/(b·d) ≤ f_N. Columns: e0/d</source>
      <translation>f_N, МПа: N/(b·d) ≤ f_N. Столбцы: e0/d</translation>
    </message>
    <message>
      <source>f_W and Σε are for bending alone; leave out N or the service moment.</source>
      <translation>f_W и Σε даны только для изгиба без продольной силы; уберите N или нормативный момент.</translation>
    </message>
    <message>
      <source>factory-made finishes</source>
      <translation>слои заводского изготовления</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>нарушение</translation>
    </message>
    <message>
      <source>fails here at {factor:.2f}</source>
      <translation>разрушается здесь при {factor:.2f}</translation>
    </message>
    <message>
      <source>fatigue</source>
      <translation>выносливость</translation>
    </message>
    <message>
      <source>fcd, MPa; εc3; εcu3</source>
      <translation>fcd, МПа; εc3; εcu3</translation>
    </message>
    <message>
      <source>finishes made on site</source>
      <translation>слои, выполняемые на площадке</translation>
    </message>
    <message>
      <source>fire</source>
      <translation>огнестойкость</translation>
    </message>
    <message>
      <source>first order</source>
      <translation>первого порядка</translation>
    </message>
    <message>
      <source>first-order, with the imperfection</source>
      <translation>1-го порядка, с несовершенством</translation>
    </message>
    <message>
      <source>fixed</source>
      <translation>заделка</translation>
    </message>
    <message>
      <source>fixed ends, with sway</source>
      <translation>заделанные концы, со смещением</translation>
    </message>
    <message>
      <source>fixed – fixed</source>
      <translation>заделка – заделка</translation>
    </message>
    <message>
      <source>fixed – free</source>
      <translation>заделка – своб.</translation>
    </message>
    <message>
      <source>fixed – pinned</source>
      <translation>заделка – шарнир</translation>
    </message>
    <message>
      <source>fixed, but also tried as pinned</source>
      <translation>заделка, но проверяется и шарнир</translation>
    </message>
    <message>
      <source>footing</source>
      <translation>фундамент</translation>
    </message>
    <message>
      <source>for cracking and curvature</source>
      <translation>для трещин и кривизны</translation>
    </message>
    <message>
      <source>for curvature only, by EN 1992-1-1 (7.9) with {symbol} = {strength:.2f} MPa</source>
      <translation>только для кривизны, по EN 1992-1-1 (7.9) с {symbol} = {strength:.2f} МПа</translation>
    </message>
    <message>
      <source>for {plane}</source>
      <translation>для {plane}</translation>
    </message>
    <message>
      <source>format {found} is newer than this release reads; update RCDeformation</source>
      <translation>формат {found} новее, чем читает эта версия; обновите RCDeformation</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>каркас</translation>
    </message>
    <message>
      <source>frame, mesh: the plates are too large for it; give at least {size:.0f} mm</source>
      <translation>frame, mesh: плиты и стены слишком велики для такой сетки; задайте не менее {size:.0f} мм</translation>
    </message>
    <message>
      <source>frame: it needs more than the limit of {most} combinations; merge cases, or give the combinations</source>
      <translation>frame: число сочетаний превышает предел {most}; объедините загружения или задайте сочетания</translation>
    </message>
    <message>
      <source>frame: the model has no column or beam that can stand in a frame</source>
      <translation>frame: в модели нет колонны или балки, которая может стоять в каркасе</translation>
    </message>
    <message>
      <source>frame: {elements} lengths between joints times {combinations} combinations are more than the limit of {most}; give fewer combinations at a time</source>
      <translation>frame: произведение числа участков между узлами ({elements}) и сочетаний ({combinations}) превышает предел {most}; задавайте меньше сочетаний за раз</translation>
    </message>
    <message>
      <source>free</source>
      <translation>свободный</translation>
    </message>
    <message>
      <source>free – fixed</source>
      <translation>своб. – заделка</translation>
    </message>
    <message>
      <source>frequent</source>
      <translation>частое</translation>
    </message>
    <message>
      <source>from the model</source>
      <translation>из модели</translation>
    </message>
    <message>
      <source>from the moment</source>
      <translation>по моменту</translation>
    </message>
    <message>
      <source>from the table</source>
      <translation>из таблицы</translation>
    </message>
    <message>
      <source>from εb1,red of SP 63.13330 Table 6.10, humidity {humidity:g} %</source>
      <translation>по εb1,red из СП 63.13330, табл. 6.10, влажность {humidity:g} %</translation>
    </message>
    <message>
      <source>fyd, MPa; Es, MPa; εud</source>
      <translation>fyd, МПа; Es, МПа; εud</translation>
    </message>
    <message>
      <source>give a class, or a measured strength as fck or fcd</source>
      <translation>задайте класс либо измеренную прочность как fck или fcd</translation>
    </message>
    <message>
      <source>give a class, or a measured strength as fyk or fyd</source>
      <translation>задайте класс либо измеренную прочность как fyk или fyd</translation>
    </message>
    <message>
      <source>give a side load or a ratio of end moments, not both</source>
      <translation>задайте либо поперечную нагрузку, либо отношение концевых моментов</translation>
    </message>
    <message>
      <source>give a sustained share or sustained forces, not both</source>
      <translation>задайте либо длительную долю, либо длительные усилия</translation>
    </message>
    <message>
      <source>give an outline, or a size with its centre, but not both</source>
      <translation>задайте либо контур, либо размер с центром</translation>
    </message>
    <message>
      <source>give at least one load case</source>
      <translation>задайте хотя бы одно загружение</translation>
    </message>
    <message>
      <source>give at least one span between two supports; a cantilever needs only its supports</source>
      <translation>задайте хотя бы один пролёт между двумя опорами; для консоли достаточно задать опоры</translation>
    </message>
    <message>
      <source>give either 'at' or 'path', with at least one point</source>
      <translation>задайте либо 'at', либо 'path', хотя бы с одной точкой</translation>
    </message>
    <message>
      <source>give either the basic pressure in kPa, or the basic speed in m/s</source>
      <translation>задайте либо базовое давление в кПа, либо базовую скорость в м/с</translation>
    </message>
    <message>
      <source>give one or more values, in rising order</source>
      <translation>задайте одно или несколько значений по возрастанию</translation>
    </message>
    <message>
      <source>give only forces at points of members and slabs</source>
      <translation>задайте только силы в точках элементов и плит</translation>
    </message>
    <message>
      <source>give the dynamic factor: it may exceed 1 for this frame, which is {height:.1f} m high</source>
      <translation>задайте коэффициент динамичности: он может превышать 1 для этого каркаса высотой {height:.1f} м</translation>
    </message>
    <message>
      <source>give the load's start and then its end, in mm along the member</source>
      <translation>задайте начало, а затем конец нагрузки, в мм вдоль элемента</translation>
    </message>
    <message>
      <source>give the member's length too</source>
      <translation>задайте также длину элемента</translation>
    </message>
    <message>
      <source>give the names of two different solids</source>
      <translation>укажите имена двух разных тел</translation>
    </message>
    <message>
      <source>give the stations in rising order</source>
      <translation>задайте координаты сечений по возрастанию</translation>
    </message>
    <message>
      <source>given</source>
      <translation>задано</translation>
    </message>
    <message>
      <source>good</source>
      <translation>хорошие</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>по имени</translation>
    </message>
    <message>
      <source>hi, mm</source>
      <translation>hi, мм</translation>
    </message>
    <message>
      <source>hook</source>
      <translation>крюк</translation>
    </message>
    <message>
      <source>hoop</source>
      <translation>кольцевой хомут</translation>
    </message>
    <message>
      <source>if a cantilever</source>
      <translation>если консоль</translation>
    </message>
    <message>
      <source>if a uniform load curves the diagram between the stations</source>
      <translation>если равномерная нагрузка искривляет эпюру между этими сечениями</translation>
    </message>
    <message>
      <source>if imposed loads are storage and permanent ones are finishes</source>
      <translation>если полезные нагрузки складские, а постоянные — от отделки</translation>
    </message>
    <message>
      <source>if it is a beam</source>
      <translation>если это балка</translation>
    </message>
    <message>
      <source>if it is cast upright in lifts over 1.5 m</source>
      <translation>если её бетонируют вертикально слоями более 1.5 м</translation>
    </message>
    <message>
      <source>if no links hold the bars in compression</source>
      <translation>если хомуты не удерживают сжатые стержни</translation>
    </message>
    <message>
      <source>if one end is free to move sideways</source>
      <translation>если один конец может свободно смещаться вбок</translation>
    </message>
    <message>
      <source>if the bars end as they are drawn</source>
      <translation>если стержни кончаются так, как начерчено</translation>
    </message>
    <message>
      <source>if the feet are pinned</source>
      <translation>если низ колонн закреплён шарнирно</translation>
    </message>
    <message>
      <source>if the frame is only as stiff as this column's bars suggest</source>
      <translation>если жёсткость каркаса отвечает лишь арматуре этой колонны</translation>
    </message>
    <message>
      <source>if the span is as short as three depths</source>
      <translation>если пролёт равен лишь трём высотам сечения</translation>
    </message>
    <message>
      <source>if the sustained part acts alone</source>
      <translation>если действует только длительная часть</translation>
    </message>
    <message>
      <source>if the whole load is sustained</source>
      <translation>если вся нагрузка длительная</translation>
    </message>
    <message>
      <source>imperfections (5.2)</source>
      <translation>несовершенства (5.2)</translation>
    </message>
    <message>
      <source>imposed</source>
      <translation>полезное</translation>
    </message>
    <message>
      <source>in compression</source>
      <translation>сжатая</translation>
    </message>
    <message>
      <source>in tension</source>
      <translation>растянутая</translation>
    </message>
    <message>
      <source>in tension and in compression</source>
      <translation>растянутые и сжатые</translation>
    </message>
    <message>
      <source>increase the depth (along z) from {now} to {needed} mm</source>
      <translation>увеличьте высоту (вдоль z) с {now} до {needed} мм</translation>
    </message>
    <message>
      <source>increase the diameter from {now} to {needed} mm</source>
      <translation>увеличьте диаметр с {now} до {needed} мм</translation>
    </message>
    <message>
      <source>increase the width (along y) from {now} to {needed} mm</source>
      <translation>увеличьте ширину (вдоль y) с {now} до {needed} мм</translation>
    </message>
    <message>
      <source>it ended with status {status}</source>
      <translation>завершился с кодом {status}</translation>
    </message>
    <message>
      <source>it has more than the limit of {most} vertices</source>
      <translation>число вершин превышает предел {most}</translation>
    </message>
    <message>
      <source>it is nested more than the limit of {most} levels deep</source>
      <translation>глубина вложенности превышает предел {most}</translation>
    </message>
    <message>
      <source>it must start at {x:g} mm and end beyond that</source>
      <translation>участок должен начинаться на {x:g} мм и кончаться дальше</translation>
    </message>
    <message>
      <source>it needs three or more points, and must not cross itself</source>
      <translation>нужно не менее трёх точек, без самопересечений</translation>
    </message>
    <message>
      <source>it runs from {start:g} to {end:g} mm, which is not along the member; correct its ends</source>
      <translation>он идёт от {start:g} до {end:g} мм, то есть не вдоль элемента; исправьте его концы</translation>
    </message>
    <message>
      <source>its encoding is broken or not known; save it as UTF-8, or state it with --encoding</source>
      <translation>её кодировка повреждена или неизвестна; сохраните её в UTF-8 или укажите кодировку через --encoding</translation>
    </message>
    <message>
      <source>its ends are {between:.0f} mm apart; leave the length out</source>
      <translation>расстояние между его концами {between:.0f} мм; не задавайте длину</translation>
    </message>
    <message>
      <source>its format is newer than this release reads; update RCDeformation</source>
      <translation>формат новее, чем читает эта версия; обновите RCDeformation</translation>
    </message>
    <message>
      <source>its names mean different members in the encodings {encodings}; choose one in the import dialog or with --encoding</source>
      <translation>в кодировках {encodings} её имена означают разные элементы; выберите одну в окне импорта или через --encoding</translation>
    </message>
    <message>
      <source>its points do not lie in one plane</source>
      <translation>её точки не лежат в одной плоскости</translation>
    </message>
    <message>
      <source>its sustained part</source>
      <translation>её длительная часть</translation>
    </message>
    <message>
      <source>kN</source>
      <translation>кН</translation>
    </message>
    <message>
      <source>kN/m</source>
      <translation>кН/м</translation>
    </message>
    <message>
      <source>kN·m</source>
      <translation>кН·м</translation>
    </message>
    <message>
      <source>kN·m/m</source>
      <translation>кН·м/м</translation>
    </message>
    <message>
      <source>kN·m²</source>
      <translation>кН·м²</translation>
    </message>
    <message>
      <source>kPa</source>
      <translation>кПа</translation>
    </message>
    <message>
      <source>kg/m³</source>
      <translation>кг/м³</translation>
    </message>
    <message>
      <source>l0, mm</source>
      <translation>l0, мм</translation>
    </message>
    <message>
      <source>lacks input</source>
      <translation>не хватает данных</translation>
    </message>
    <message>
      <source>lateral-torsional buckling</source>
      <translation>устойчивость плоской формы изгиба</translation>
    </message>
    <message>
      <source>leaning toward {angle:g}°</source>
      <translation>наклон в направлении {angle:g}°</translation>
    </message>
    <message>
      <source>leave empty to find it</source>
      <translation>пусто: подобрать</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>не учтено</translation>
    </message>
    <message>
      <source>left {first}, right {second}</source>
      <translation>слева {first}, справа {second}</translation>
    </message>
    <message>
      <source>left-handed about x</source>
      <translation>по левому винту вокруг x</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>предел</translation>
    </message>
    <message>
      <source>limits of crack width (7.3.1)</source>
      <translation>предельная ширина трещин (7.3.1)</translation>
    </message>
    <message>
      <source>limits of stress (7.2)</source>
      <translation>предельные напряжения (7.2)</translation>
    </message>
    <message>
      <source>links at laps, the radii of bends, and the anchorage of links and bundles</source>
      <translation>хомуты в пределах нахлёсток, радиусы загибов, анкеровка хомутов и пучков</translation>
    </message>
    <message>
      <source>links not known</source>
      <translation>хомуты неизвестны</translation>
    </message>
    <message>
      <source>links Ø{diameter:g} at {spacing:.0f}</source>
      <translation>хомуты Ø{diameter:g}, шаг {spacing:.0f}</translation>
    </message>
    <message>
      <source>load {name}</source>
      <translation>нагрузка {name}</translation>
    </message>
    <message>
      <source>long-term limit</source>
      <translation>предел, длит.</translation>
    </message>
    <message>
      <source>masonry</source>
      <translation>кладка</translation>
    </message>
    <message>
      <source>masonry: weight only</source>
      <translation>кладка: только вес</translation>
    </message>
    <message>
      <source>measured</source>
      <translation>измерено</translation>
    </message>
    <message>
      <source>member {name}</source>
      <translation>элемент {name}</translation>
    </message>
    <message>
      <source>meshed</source>
      <translation>сетка элементов</translation>
    </message>
    <message>
      <source>meshed, unless the analysis is nonlinear</source>
      <translation>с сеткой, если расчёт не нелинейный</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>mm: kN</source>
      <translation>мм: кН</translation>
    </message>
    <message>
      <source>mm²</source>
      <translation>мм²</translation>
    </message>
    <message>
      <source>mm²/m</source>
      <translation>мм²/м</translation>
    </message>
    <message>
      <source>name; name*</source>
      <translation>имя; имя*</translation>
    </message>
    <message>
      <source>needed</source>
      <translation>требуемое</translation>
    </message>
    <message>
      <source>needed without the shift</source>
      <translation>требуемое без смещения</translation>
    </message>
    <message>
      <source>next column</source>
      <translation>соседняя колонна</translation>
    </message>
    <message>
      <source>next span</source>
      <translation>соседний пролёт</translation>
    </message>
    <message>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>no answer in {count} minutes</source>
      <translation>нет ответа в течение {count} мин</translation>
    </message>
    <message>
      <source>no bars</source>
      <translation>без арматуры</translation>
    </message>
    <message>
      <source>no column for {roles} among {titles}; add it, or name the columns in a mapping</source>
      <translation>среди {titles} нет столбца для {roles}; добавьте его или укажите столбцы в схеме импорта</translation>
    </message>
    <message>
      <source>no creep</source>
      <translation>без ползучести</translation>
    </message>
    <message>
      <source>no doubtful solid has this name</source>
      <translation>нет сомнительного тела с таким именем</translation>
    </message>
    <message>
      <source>no header row was found; title the columns member, case, N, My, Mz, or give a mapping with header_row</source>
      <translation>не найдена строка заголовков; назовите столбцы member, case, N, My, Mz или задайте схему импорта с header_row</translation>
    </message>
    <message>
      <source>no member has its place: give each one from and to</source>
      <translation>ни у одного элемента нет положения: задайте каждому from и to</translation>
    </message>
    <message>
      <source>no mesh</source>
      <translation>без сеток</translation>
    </message>
    <message>
      <source>no permitted amount is enough</source>
      <translation>допустимого армирования не хватает</translation>
    </message>
    <message>
      <source>no real bars fit</source>
      <translation>нет подходящего набора стержней</translation>
    </message>
    <message>
      <source>no reserve</source>
      <translation>запаса нет</translation>
    </message>
    <message>
      <source>no row gives any forces</source>
      <translation>ни в одной строке нет усилий</translation>
    </message>
    <message>
      <source>none</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>nonlinear</source>
      <translation>нелинейная</translation>
    </message>
    <message>
      <source>nonlinear, with the bars</source>
      <translation>нелинейный, с арматурой</translation>
    </message>
    <message>
      <source>not checked: there is no ultimate load</source>
      <translation>не проверено: нет расчётной нагрузки</translation>
    </message>
    <message>
      <source>not designed</source>
      <translation>подбор не выполнен</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>неизвестно</translation>
    </message>
    <message>
      <source>not known: only loads</source>
      <translation>неизвестно: только нагрузка</translation>
    </message>
    <message>
      <source>not limited</source>
      <translation>не ограничено</translation>
    </message>
    <message>
      <source>not uniform</source>
      <translation>неравномерное</translation>
    </message>
    <message>
      <source>nothing has this name</source>
      <translation>нет объекта с таким именем</translation>
    </message>
    <message>
      <source>nothing is selected</source>
      <translation>ничего не выбрано</translation>
    </message>
    <message>
      <source>number</source>
      <translation>шт.</translation>
    </message>
    <message>
      <source>of measured strength</source>
      <translation>с измеренной прочностью</translation>
    </message>
    <message>
      <source>of the tables</source>
      <translation>для таблиц</translation>
    </message>
    <message>
      <source>off</source>
      <translation>не учитывается</translation>
    </message>
    <message>
      <source>off the axis</source>
      <translation>со смещением от оси</translation>
    </message>
    <message>
      <source>off: the load has no sustained part</source>
      <translation>не учитывается: у нагрузки нет длительной части</translation>
    </message>
    <message>
      <source>offices</source>
      <translation>офисы</translation>
    </message>
    <message>
      <source>on other supports</source>
      <translation>на других опорах</translation>
    </message>
    <message>
      <source>on the axis</source>
      <translation>по оси</translation>
    </message>
    <message>
      <source>one bend</source>
      <translation>один загиб</translation>
    </message>
    <message>
      <source>one span</source>
      <translation>один пролёт</translation>
    </message>
    <message>
      <source>only a service load has this key; add "kind": "service"</source>
      <translation>этот ключ есть только у эксплуатационной нагрузки; добавьте "kind": "service"</translation>
    </message>
    <message>
      <source>only the first and the last span can be an overhang</source>
      <translation>консолью может быть только первый или последний пролёт</translation>
    </message>
    <message>
      <source>only the part of the pad that is on the concrete is counted.</source>
      <translation>учтена только та часть площадки, которая лежит на бетоне.</translation>
    </message>
    <message>
      <source>open</source>
      <translation>открытые</translation>
    </message>
    <message>
      <source>out of date</source>
      <translation>устарело</translation>
    </message>
    <message>
      <source>parabola-rectangle</source>
      <translation>параболически-прямоугольная</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>проходит</translation>
    </message>
    <message>
      <source>pass with caution</source>
      <translation>проходит с оговоркой</translation>
    </message>
    <message>
      <source>pattern {name}</source>
      <translation>схема расположения {name}</translation>
    </message>
    <message>
      <source>pentagon</source>
      <translation>пятиугольник</translation>
    </message>
    <message>
      <source>permanent</source>
      <translation>постоянное</translation>
    </message>
    <message>
      <source>pinned</source>
      <translation>шарнир</translation>
    </message>
    <message>
      <source>pinned – fixed</source>
      <translation>шарнир – заделка</translation>
    </message>
    <message>
      <source>pinned – pinned</source>
      <translation>шарнир – шарнир</translation>
    </message>
    <message>
      <source>pip failed. Install {names} for Python {version} into {folder} in another way, then restart FreeCAD.</source>
      <translation>Сбой pip. Установите {names} для Python {version} в {folder} другим способом и перезапустите FreeCAD.</translation>
    </message>
    <message>
      <source>plain</source>
      <translation>гладкий</translation>
    </message>
    <message>
      <source>polygon</source>
      <translation>многоугольник</translation>
    </message>
    <message>
      <source>polynomial</source>
      <translation>полиномиальная</translation>
    </message>
    <message>
      <source>poor</source>
      <translation>плохие</translation>
    </message>
    <message>
      <source>poor bond</source>
      <translation>плохое сцепление</translation>
    </message>
    <message>
      <source>prestress</source>
      <translation>предварительное напряжение</translation>
    </message>
    <message>
      <source>provided</source>
      <translation>обеспеченное</translation>
    </message>
    <message>
      <source>quasi-permanent</source>
      <translation>квазипостоянное</translation>
    </message>
    <message>
      <source>qy, uniform load</source>
      <translation>qy, распределённая нагрузка</translation>
    </message>
    <message>
      <source>qz, uniform load</source>
      <translation>qz, распределённая нагрузка</translation>
    </message>
    <message>
      <source>raise the concrete class from {now} to {needed}</source>
      <translation>повысьте класс бетона с {now} до {needed}</translation>
    </message>
    <message>
      <source>ribbed</source>
      <translation>периодический</translation>
    </message>
    <message>
      <source>right-handed about x</source>
      <translation>по правому винту вокруг x</translation>
    </message>
    <message>
      <source>roof</source>
      <translation>покрытие</translation>
    </message>
    <message>
      <source>round the perimeter</source>
      <translation>по периметру</translation>
    </message>
    <message>
      <source>row {other} gives other forces for the same member, case and station; rename the case, or give each row its own x</source>
      <translation>в строке {other} для тех же элемента, загружения и сечения даны другие усилия; переименуйте загружение или задайте каждой строке свой x</translation>
    </message>
    <message>
      <source>say what the load is on: give member, plate, at or wind</source>
      <translation>укажите, к чему приложена нагрузка: задайте member, plate, at или wind</translation>
    </message>
    <message>
      <source>second order</source>
      <translation>второго порядка</translation>
    </message>
    <message>
      <source>sections are numbered 1, 2, 3 and so on</source>
      <translation>сечения нумеруют 1, 2, 3 и так далее</translation>
    </message>
    <message>
      <source>seismic detailing</source>
      <translation>антисейсмические конструктивные требования</translation>
    </message>
    <message>
      <source>selfWeight is on, and StructureTools may add it several times over; apply the weight as a load.</source>
      <translation>Включён selfWeight, и StructureTools может добавить собственный вес несколько раз; приложите его как нагрузку.</translation>
    </message>
    <message>
      <source>service</source>
      <translation>нормативная</translation>
    </message>
    <message>
      <source>service, characteristic</source>
      <translation>нормативная, характеристическая</translation>
    </message>
    <message>
      <source>service, frequent</source>
      <translation>нормативная, частая</translation>
    </message>
    <message>
      <source>service, quasi-permanent</source>
      <translation>нормативная, квазипостоянная</translation>
    </message>
    <message>
      <source>shear without links (6.2.2)</source>
      <translation>поперечная сила без хомутов (6.2.2)</translation>
    </message>
    <message>
      <source>shops</source>
      <translation>торговые залы</translation>
    </message>
    <message>
      <source>short-term limit</source>
      <translation>предел, кратк.</translation>
    </message>
    <message>
      <source>slab</source>
      <translation>плита</translation>
    </message>
    <message>
      <source>slabs and foundations</source>
      <translation>плиты и фундаменты</translation>
    </message>
    <message>
      <source>snow</source>
      <translation>снеговое</translation>
    </message>
    <message>
      <source>so many bars do not fit in a mesh of this size</source>
      <translation>столько стержней не помещается в сетку такого размера</translation>
    </message>
    <message>
      <source>stairs and corridors</source>
      <translation>лестницы и коридоры</translation>
    </message>
    <message>
      <source>stations given as x/L or section numbers would be lost; move them to another sheet</source>
      <translation>сечения, заданные как x/L или номерами, будут потеряны; перенесите их на другой лист</translation>
    </message>
    <message>
      <source>storage</source>
      <translation>склады</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>прямой</translation>
    </message>
    <message>
      <source>structure</source>
      <translation>конструкции</translation>
    </message>
    <message>
      <source>supports not given</source>
      <translation>опоры не заданы</translation>
    </message>
    <message>
      <source>sway</source>
      <translation>со смещением</translation>
    </message>
    <message>
      <source>taken as anchored</source>
      <translation>принят заанкеренным</translation>
    </message>
    <message>
      <source>taken as spliced</source>
      <translation>принят состыкованным</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>растяжение</translation>
    </message>
    <message>
      <source>the +y side</source>
      <translation>сторону +y</translation>
    </message>
    <message>
      <source>the +z side (sagging)</source>
      <translation>сторону +z (растянут низ)</translation>
    </message>
    <message>
      <source>the Max and Min rows of a case must have the same stations, kind and sustained part</source>
      <translation>у строк Max и Min одного загружения должны совпадать сечения, вид и длительная часть</translation>
    </message>
    <message>
      <source>the angle of the struts (6.2.3(2))</source>
      <translation>угол наклона сжатых полос (6.2.3(2))</translation>
    </message>
    <message>
      <source>the angle of the struts under tension (6.2.3(2))</source>
      <translation>угол наклона сжатых полос при растяжении (6.2.3(2))</translation>
    </message>
    <message>
      <source>the bars</source>
      <translation>стержни</translation>
    </message>
    <message>
      <source>the building's faces</source>
      <translation>фасады здания</translation>
    </message>
    <message>
      <source>the calculation of cracks (7.3.2, 7.3.4)</source>
      <translation>расчёт трещин (7.3.2, 7.3.4)</translation>
    </message>
    <message>
      <source>the cap on fck in shear (6.2)</source>
      <translation>ограничение fck в расчёте на поперечную силу (6.2)</translation>
    </message>
    <message>
      <source>the cap on the lever arm (6.2.3(1))</source>
      <translation>ограничение плеча внутренней пары (6.2.3(1))</translation>
    </message>
    <message>
      <source>the cell holds the error {error}; correct it</source>
      <translation>ячейка содержит ошибку {error}; исправьте её</translation>
    </message>
    <message>
      <source>the cell is empty, though other stations of this case have a value; fill it in</source>
      <translation>ячейка пуста, хотя в других сечениях этого загружения значение есть; заполните её</translation>
    </message>
    <message>
      <source>the code's curvature has no term for it</source>
      <translation>в кривизне по нормам она не учитывается</translation>
    </message>
    <message>
      <source>the concrete alone</source>
      <translation>бетон без хомутов</translation>
    </message>
    <message>
      <source>the concrete reaches its strain limit</source>
      <translation>бетон достигает предельной деформации</translation>
    </message>
    <message>
      <source>the concrete's strain limit</source>
      <translation>предельная деформация бетона</translation>
    </message>
    <message>
      <source>the detailing</source>
      <translation>конструирование</translation>
    </message>
    <message>
      <source>the detailing of beams (9.2)</source>
      <translation>конструирование балок (9.2)</translation>
    </message>
    <message>
      <source>the detailing of columns (9.5)</source>
      <translation>конструирование колонн (9.5)</translation>
    </message>
    <message>
      <source>the end of an overhang cannot be fixed; change the supports</source>
      <translation>конец консоли не может быть защемлён; измените опоры</translation>
    </message>
    <message>
      <source>the first line of the trilinear diagram ends beyond eps_c; raise Ecd or eps_c</source>
      <translation>первый участок трёхлинейной диаграммы заходит за eps_c; увеличьте Ecd или eps_c</translation>
    </message>
    <message>
      <source>the foot</source>
      <translation>нижнем торце</translation>
    </message>
    <message>
      <source>the force on the pad</source>
      <translation>заданная сила</translation>
    </message>
    <message>
      <source>the formula gives no force, moment or length</source>
      <translation>формула не даёт ни силы, ни момента, ни длины</translation>
    </message>
    <message>
      <source>the formula has no stored result; recalculate the workbook in a spreadsheet program and save it</source>
      <translation>у формулы нет сохранённого результата; пересчитайте книгу в табличном редакторе и сохраните её</translation>
    </message>
    <message>
      <source>the formula has no value; correct it and recompute the document</source>
      <translation>у формулы нет значения; исправьте её и пересчитайте документ</translation>
    </message>
    <message>
      <source>the formula is out of date; recompute the document, and correct any formula that fails</source>
      <translation>значение формулы устарело; пересчитайте документ и исправьте формулы с ошибками</translation>
    </message>
    <message>
      <source>the frame becomes unstable</source>
      <translation>каркас теряет устойчивость</translation>
    </message>
    <message>
      <source>the frame has no {name}</source>
      <translation>в каркасе нет {name}</translation>
    </message>
    <message>
      <source>the frame has no {name}; did you mean {near!r}?</source>
      <translation>в каркасе нет {name}; возможно, {near!r}?</translation>
    </message>
    <message>
      <source>the fullness of SP 63's tension diagram</source>
      <translation>полнота диаграммы растяжения по СП 63</translation>
    </message>
    <message>
      <source>the given load</source>
      <translation>заданная нагрузка</translation>
    </message>
    <message>
      <source>the hand check needs this value</source>
      <translation>это значение нужно для ручной проверки</translation>
    </message>
    <message>
      <source>the head</source>
      <translation>верхнем торце</translation>
    </message>
    <message>
      <source>the job has no members</source>
      <translation>в задании нет элементов</translation>
    </message>
    <message>
      <source>the key {key!r} is missing</source>
      <translation>отсутствует ключ {key!r}</translation>
    </message>
    <message>
      <source>the key {key} appears twice in {found}</source>
      <translation>ключ {key} встречается дважды в {found}</translation>
    </message>
    <message>
      <source>the library {name} is missing; install it with 'pip install {name}'</source>
      <translation>нет библиотеки {name}; установите её командой 'pip install {name}'</translation>
    </message>
    <message>
      <source>the links</source>
      <translation>хомуты</translation>
    </message>
    <message>
      <source>the list is empty; give a number or leave the key out</source>
      <translation>список пуст; задайте число или уберите ключ</translation>
    </message>
    <message>
      <source>the list is empty; leave the key out for the code's combinations</source>
      <translation>список пуст; не задавайте этот ключ, чтобы получить сочетания по нормам</translation>
    </message>
    <message>
      <source>the loss of the member's stability</source>
      <translation>потеря устойчивости элемента</translation>
    </message>
    <message>
      <source>the mapping uses this column twice</source>
      <translation>схема импорта использует этот столбец дважды</translation>
    </message>
    <message>
      <source>the mapping's column {title!r} is not among {titles}</source>
      <translation>столбца {title!r} из схемы импорта нет среди {titles}</translation>
    </message>
    <message>
      <source>the mean linear stress under the pad divided by its peak</source>
      <translation>отношение среднего напряжения к наибольшему при линейной эпюре под площадкой</translation>
    </message>
    <message>
      <source>the member's end</source>
      <translation>конец элемента</translation>
    </message>
    <message>
      <source>the member's own bars keep their cover; do not give a cover</source>
      <translation>собственные стержни элемента сохраняют свой защитный слой; не задавайте его</translation>
    </message>
    <message>
      <source>the member's start</source>
      <translation>начало элемента</translation>
    </message>
    <message>
      <source>the meshes are not counted: there must be two or more, at most 150 mm apart, and the first within one spacing of the pad.</source>
      <translation>сетки не учтены: их должно быть не менее двух, с шагом до 150 мм, первая — не глубже одного шага.</translation>
    </message>
    <message>
      <source>the meshes reach outside the section; correct their size or centre</source>
      <translation>сетки выходят за пределы сечения; исправьте их размер или центр</translation>
    </message>
    <message>
      <source>the meshes run past the member's other end; correct their count or spacing</source>
      <translation>сетки выходят за противоположный конец элемента; исправьте их число или шаг</translation>
    </message>
    <message>
      <source>the model has no slab that {name} fits; draw the floors that bear this load</source>
      <translation>в модели нет плиты, соответствующей {name}; начертите перекрытия, которые несут эту нагрузку</translation>
    </message>
    <message>
      <source>the model has no slab: its columns and beams bear no floor or roof. Draw the floors, or put the loads on the members</source>
      <translation>в модели нет плит: её колонны и балки не несут ни перекрытий, ни покрытия. Начертите перекрытия или приложите нагрузки к элементам</translation>
    </message>
    <message>
      <source>the national factors and combinations of the frame's loads</source>
      <translation>национальные коэффициенты и сочетания нагрузок каркаса</translation>
    </message>
    <message>
      <source>the nonlinear diagram falls to zero before eps_cu; raise Ecd or eps_c, or lower eps_cu</source>
      <translation>нелинейная диаграмма падает до нуля раньше eps_cu; увеличьте Ecd или eps_c либо уменьшите eps_cu</translation>
    </message>
    <message>
      <source>the number is too large</source>
      <translation>число слишком велико</translation>
    </message>
    <message>
      <source>the object's {axis}</source>
      <translation>оси {axis} объекта</translation>
    </message>
    <message>
      <source>the other end</source>
      <translation>другой конец</translation>
    </message>
    <message>
      <source>the outline crosses itself or a hole, or encloses almost no area; give its points in mm</source>
      <translation>контур пересекает себя или отверстие либо почти не имеет площади; задайте его точки в мм</translation>
    </message>
    <message>
      <source>the pad is off the axis, but a load has no moment at that end; add N·e to it.</source>
      <translation>площадка смещена с оси, но у одной из нагрузок нет момента на этом конце; добавьте к ней N·e.</translation>
    </message>
    <message>
      <source>the peak of the load, before any strain limit</source>
      <translation>максимум нагрузки, до достижения предельных деформаций</translation>
    </message>
    <message>
      <source>the polynomial diagram is DBN's; {code} has no coefficients for it</source>
      <translation>полиномиальная диаграмма есть только в ДБН; в {code} нет коэффициентов для неё</translation>
    </message>
    <message>
      <source>the polynomial is valid only up to eps_cu = {ratio:.2f} eps_c</source>
      <translation>полином действителен только до eps_cu = {ratio:.2f} eps_c</translation>
    </message>
    <message>
      <source>the row has fewer cells than the header; complete it</source>
      <translation>в строке меньше ячеек, чем в заголовке; дополните её</translation>
    </message>
    <message>
      <source>the row has forces but names no member</source>
      <translation>в строке есть усилия, но не указан элемент</translation>
    </message>
    <message>
      <source>the row has more cells than the header; title every column, and quote cells that hold a delimiter</source>
      <translation>в строке больше ячеек, чем в заголовке; озаглавьте каждый столбец, а ячейки с разделителем возьмите в кавычки</translation>
    </message>
    <message>
      <source>the row seems to use another delimiter than the header; correct it</source>
      <translation>похоже, что в строке другой разделитель, чем в заголовке; исправьте</translation>
    </message>
    <message>
      <source>the rows of one case must agree in this column</source>
      <translation>строки одного загружения должны совпадать в этом столбце</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>то же</translation>
    </message>
    <message>
      <source>the segments end at {x:g} mm, but the member's length is {length:g}</source>
      <translation>участки кончаются на {x:g} мм, а длина равна {length:g}</translation>
    </message>
    <message>
      <source>the side of the largest prism that is symmetric about the pad</source>
      <translation>сторона наибольшей призмы, симметричной относительно площадки</translation>
    </message>
    <message>
      <source>the solid</source>
      <translation>тела</translation>
    </message>
    <message>
      <source>the spreadsheet has turned this cell into a date; format it as text or a number, and retype it</source>
      <translation>табличный редактор превратил эту ячейку в дату; задайте ей текстовый или числовой формат и введите заново</translation>
    </message>
    <message>
      <source>the stability of the frame as a whole</source>
      <translation>общая устойчивость каркаса</translation>
    </message>
    <message>
      <source>the start: lower, or toward −X or −Y</source>
      <translation>начало: нижний, или со стороны −X или −Y</translation>
    </message>
    <message>
      <source>the station is missing</source>
      <translation>не указано сечение</translation>
    </message>
    <message>
      <source>the steel's resultant, from the corner along b</source>
      <translation>равнодействующая в арматуре, от угла вдоль b</translation>
    </message>
    <message>
      <source>the steel's resultant, from the corner along h</source>
      <translation>равнодействующая в арматуре, от угла вдоль h</translation>
    </message>
    <message>
      <source>the steel's strain limit</source>
      <translation>предельная деформация арматуры</translation>
    </message>
    <message>
      <source>the strength of the struts (6.2.2(6))</source>
      <translation>прочность сжатых полос (6.2.2(6))</translation>
    </message>
    <message>
      <source>the support fixes nothing; remove it, or list what it fixes</source>
      <translation>опора ничего не закрепляет; уберите её или перечислите закреплённые направления</translation>
    </message>
    <message>
      <source>the table would have more than {most} cells; give fewer values</source>
      <translation>число ячеек для этих рядов значений превышает {most}; проредите их</translation>
    </message>
    <message>
      <source>the title and the row under it give different units</source>
      <translation>в заголовке и в строке под ним указаны разные единицы</translation>
    </message>
    <message>
      <source>the titles are not member, case, N, My, Mz, so the signs are not known; state the sign of {forces} in the import dialog or in a mapping (--mapping)</source>
      <translation>заголовки отличаются от member, case, N, My, Mz, поэтому знаки неизвестны; укажите знак {forces} в окне импорта или в схеме импорта (--mapping)</translation>
    </message>
    <message>
      <source>the unit is not stated; add it to the title, or choose it in the mapping ({known})</source>
      <translation>единица не указана; добавьте её в заголовок или выберите в схеме импорта ({known})</translation>
    </message>
    <message>
      <source>the units are separated by spaces, so their columns are not clear; put each unit in its column's title</source>
      <translation>по пробелам не видно, к какому столбцу относится каждая единица; укажите единицы в заголовках столбцов</translation>
    </message>
    <message>
      <source>the whole section</source>
      <translation>всё сечение</translation>
    </message>
    <message>
      <source>the −y side</source>
      <translation>сторону −y</translation>
    </message>
    <message>
      <source>the −z side (hogging)</source>
      <translation>сторону −z (растянут верх)</translation>
    </message>
    <message>
      <source>they add up to {total:g} mm, but the member is {length:g} mm long</source>
      <translation>их сумма равна {total:g} мм, а длина элемента — {length:g} мм</translation>
    </message>
    <message>
      <source>this is not valid JSON ({cause})</source>
      <translation>это некорректный JSON ({cause})</translation>
    </message>
    <message>
      <source>this is not valid JSON ({why})</source>
      <translation>это некорректный JSON ({why})</translation>
    </message>
    <message>
      <source>this looks like a force but is not read; rename it, or map or ignore it in a mapping</source>
      <translation>это похоже на усилие, но не читается; переименуйте столбец либо назначьте или пропустите его в схеме импорта</translation>
    </message>
    <message>
      <source>torsion (6.3.2)</source>
      <translation>кручение (6.3.2)</translation>
    </message>
    <message>
      <source>trapezoid</source>
      <translation>трапеция</translation>
    </message>
    <message>
      <source>triangle</source>
      <translation>треугольник</translation>
    </message>
    <message>
      <source>triangles and trapezoids</source>
      <translation>треугольники и трапеции</translation>
    </message>
    <message>
      <source>trilinear</source>
      <translation>трёхлинейная</translation>
    </message>
    <message>
      <source>two bends</source>
      <translation>два загиба</translation>
    </message>
    <message>
      <source>two have this name; rename one</source>
      <translation>это имя использовано дважды; измените одно</translation>
    </message>
    <message>
      <source>two joints have this name; rename one</source>
      <translation>это имя носят два стыка; переименуйте один</translation>
    </message>
    <message>
      <source>two loads have this name; rename one</source>
      <translation>это имя носят две нагрузки; переименуйте одну</translation>
    </message>
    <message>
      <source>two members have this name; rename one</source>
      <translation>это имя носят два элемента; переименуйте один</translation>
    </message>
    <message>
      <source>typed in</source>
      <translation>вручную</translation>
    </message>
    <message>
      <source>ultimate</source>
      <translation>расчётная</translation>
    </message>
    <message>
      <source>unchecked</source>
      <translation>не проверено</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>не подтверждено</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>равномерное</translation>
    </message>
    <message>
      <source>units are not read from a column; put them in the titles, and remove or ignore this column</source>
      <translation>единицы из столбца не читаются; укажите их в заголовках, а этот столбец удалите или пропустите</translation>
    </message>
    <message>
      <source>unknown class {name!r} in {code}; it has {known}</source>
      <translation>неизвестный класс {name!r} в {code}; там есть {known}</translation>
    </message>
    <message>
      <source>unknown key {key}; did you mean {near!r}?</source>
      <translation>неизвестный ключ {key}; возможно, {near!r}?</translation>
    </message>
    <message>
      <source>up</source>
      <translation>вверх</translation>
    </message>
    <message>
      <source>utilisation {usage}</source>
      <translation>коэффициент использования {usage}</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>предупреждение</translation>
    </message>
    <message>
      <source>warning: {note}</source>
      <translation>предупреждение: {note}</translation>
    </message>
    <message>
      <source>warping torsion</source>
      <translation>стеснённое кручение</translation>
    </message>
    <message>
      <source>watertight</source>
      <translation>водонепроницаемость</translation>
    </message>
    <message>
      <source>wind</source>
      <translation>ветровое</translation>
    </message>
    <message>
      <source>with 'stretches', give the member's length and leave out 'section'</source>
      <translation>участки требуют длины элемента и задаются вместо его сечения</translation>
    </message>
    <message>
      <source>with T released at both ends the member spins about its axis; release one end only</source>
      <translation>если T освобождён на обоих концах, элемент вращается вокруг своей оси; освободите только один конец</translation>
    </message>
    <message>
      <source>with an inclined bar, list the bars in each section too</source>
      <translation>если есть наклонный стержень, перечислите стержни также в каждом сечении</translation>
    </message>
    <message>
      <source>with several spans, an end is pinned or fixed; give a free end as an overhang</source>
      <translation>при нескольких пролётах конец шарнирный или защемлённый; свободный конец задайте как консоль</translation>
    </message>
    <message>
      <source>with the shear force that follows from the moments</source>
      <translation>с поперечной силой, которая следует из моментов</translation>
    </message>
    <message>
      <source>with the side loads' moments added there</source>
      <translation>если добавить там моменты от поперечных нагрузок</translation>
    </message>
    <message>
      <source>without links</source>
      <translation>если хомутов нет</translation>
    </message>
    <message>
      <source>without that steel</source>
      <translation>без этой арматуры</translation>
    </message>
    <message>
      <source>write the case, an equals sign and the value</source>
      <translation>напишите загружение, знак равенства и значение</translation>
    </message>
    <message>
      <source>x = {x:g} mm lies outside the member, which is {length:g} mm long</source>
      <translation>x = {x:g} мм лежит вне элемента длиной {length:g} мм</translation>
    </message>
    <message>
      <source>x, m</source>
      <translation>x, м</translation>
    </message>
    <message>
      <source>x, mm</source>
      <translation>x, мм</translation>
    </message>
    <message>
      <source>y, mm</source>
      <translation>y, мм</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>yes, with a caution</source>
      <translation>да, с оговоркой</translation>
    </message>
    <message>
      <source>z is our +y</source>
      <translation>z — это наша +y</translation>
    </message>
    <message>
      <source>z is our −y</source>
      <translation>z — это наша −y</translation>
    </message>
    <message>
      <source>z is our −z</source>
      <translation>z — это наша −z</translation>
    </message>
    <message>
      <source>z, mm</source>
      <translation>z, мм</translation>
    </message>
    <message>
      <source>{axis} {value} mm</source>
      <translation>{axis} {value} мм</translation>
    </message>
    <message>
      <source>{bars} = {area:.0f} mm² ({ratio:.2f} %)</source>
      <translation>{bars} = {area:.0f} мм² ({ratio:.2f} %)</translation>
    </message>
    <message>
      <source>{bars} at x = {x} mm</source>
      <translation>{bars} при x = {x} мм</translation>
    </message>
    <message>
      <source>{bars} of {names} reach in from another member and are not counted. Clear their Host to count them.</source>
      <translation>Стержни {bars} из {names} заходят из другого элемента и не учтены. Чтобы учесть, очистите их свойство Host.</translation>
    </message>
    <message>
      <source>{calc}: its results are missing or out of date; calculate it again</source>
      <translation>{calc}: результатов нет или они устарели; повторите расчёт</translation>
    </message>
    <message>
      <source>{calc}: its units are not known; calculate it in kN and m with a current StructureTools</source>
      <translation>{calc}: единицы неизвестны; выполните расчёт в кН и м в свежей версии StructureTools</translation>
    </message>
    <message>
      <source>{cause}: {name}, at {x:.0f} mm</source>
      <translation>{cause}: {name}, на расстоянии {x:.0f} мм</translation>
    </message>
    <message>
      <source>{check} (a research method) gives a warning: utilisation {usage}.</source>
      <translation>{check} — предупреждение по исследовательской методике: коэффициент использования {usage}.</translation>
    </message>
    <message>
      <source>{check} (advisory)</source>
      <translation>{check} (справочно)</translation>
    </message>
    <message>
      <source>{check} (research method)</source>
      <translation>{check} (исслед. методика)</translation>
    </message>
    <message>
      <source>{check} could not be run ({cause}); please report this fault.</source>
      <translation>Не удалось выполнить проверку «{check}» ({cause}); сообщите разработчикам об этом сбое.</translation>
    </message>
    <message>
      <source>{check} fails.</source>
      <translation>{check} — нарушение.</translation>
    </message>
    <message>
      <source>{check} fails: utilisation {usage}.</source>
      <translation>{check} — нарушение: коэффициент использования {usage}.</translation>
    </message>
    <message>
      <source>{check} fails: {value}.</source>
      <translation>{check} — нарушение: {value}.</translation>
    </message>
    <message>
      <source>{check} governs, under {load}.</source>
      <translation>Определяет: {check}, {load}.</translation>
    </message>
    <message>
      <source>{check} governs.</source>
      <translation>Определяет: {check}.</translation>
    </message>
    <message>
      <source>{check} is unchecked.</source>
      <translation>{check} — не проверено.</translation>
    </message>
    <message>
      <source>{check} under {load}</source>
      <translation>{check} при нагрузке {load}</translation>
    </message>
    <message>
      <source>{check} under {load}: the utilisation is {usage:.2f}. This is a result of the whole frame, so no bars are proposed.</source>
      <translation>{check} при нагрузке {load}: коэффициент использования {usage:.2f}. Это результат всего каркаса, поэтому стержни не предложены.</translation>
    </message>
    <message>
      <source>{check} under {load}: {clause}</source>
      <translation>{check}, нагрузка {load}: {clause}</translation>
    </message>
    <message>
      <source>{clause}, unconfirmed</source>
      <translation>{clause}, не подтверждено</translation>
    </message>
    <message>
      <source>{code} has no national parameters; remove them, or choose the code {known}</source>
      <translation>{code} не имеет национальных параметров; удалите их или выберите нормы {known}</translation>
    </message>
    <message>
      <source>{code}: concrete {concrete}, fcd = {fcd:.4g} MPa; steel {steel} up to Ø{diameter:g}, fyd = {fyd:.4g} MPa.</source>
      <translation>{code}: бетон {concrete}, fcd = {fcd:.4g} МПа; арматура {steel} до Ø{diameter:g}, fyd = {fyd:.4g} МПа.</translation>
    </message>
    <message>
      <source>{country}, in part</source>
      <translation>{country}, частично</translation>
    </message>
    <message>
      <source>{count} at {spacing:g} mm, the first at a depth of {first:g} mm; {y} + {z} bars Ø{diameter:g} {steel}; {width:.0f} × {depth:.0f} mm</source>
      <translation>{count} шт. с шагом {spacing:g} мм, первая на глубине {first:g} мм; стержни {y} + {z} Ø{diameter:g} {steel}; {width:.0f} × {depth:.0f} мм</translation>
    </message>
    <message>
      <source>{count} bars of Ø{diameter:g} do not fit along a face; use fewer, or lay them round the perimeter.</source>
      <translation>Стержни Ø{diameter:g} ({count} шт.) не помещаются вдоль грани; возьмите меньше или разместите их по периметру.</translation>
    </message>
    <message>
      <source>{count} cells did not converge, and are empty.</source>
      <translation>Пустых ячеек, где расчёт не сошёлся: {count}.</translation>
    </message>
    <message>
      <source>{count} items are more than the limit of {most}</source>
      <translation>число записей {count} превышает предел {most}</translation>
    </message>
    <message>
      <source>{count} members are more than the limit of {most}</source>
      <translation>число элементов {count} превышает предел {most}</translation>
    </message>
    <message>
      <source>{count} of {total} columns come out in tension. Compression is positive here; check the sign of N.</source>
      <translation>Растянутых колонн получается {count} из {total}. Здесь положительно сжатие; проверьте знак N.</translation>
    </message>
    <message>
      <source>{count} values between {least} and {greatest}</source>
      <translation>от {least} до {greatest} (значений: {count})</translation>
    </message>
    <message>
      <source>{count} values for {stations} stations</source>
      <translation>значений: {count}, а сечений: {stations}</translation>
    </message>
    <message>
      <source>{demand} = {stress:.2f} MPa {sign} {table} = {resistance:.2f} MPa, by interpolation.</source>
      <translation>{demand} = {stress:.2f} МПа {sign} {table} = {resistance:.2f} МПа, по интерполяции.</translation>
    </message>
    <message>
      <source>{ending}, under the sustained part alone</source>
      <translation>{ending}, от одной лишь длительной части</translation>
    </message>
    <message>
      <source>{file} cannot be read as IFC: {cause}</source>
      <translation>{file} не удаётся прочитать как IFC: {cause}</translation>
    </message>
    <message>
      <source>{file} is larger than 1 GB. Export the structure alone.</source>
      <translation>Файл {file} больше 1 ГБ. Экспортируйте только несущие конструкции.</translation>
    </message>
    <message>
      <source>{file} is not a complete IFC text file. Export it again as .ifc.</source>
      <translation>{file} не является полным текстовым файлом IFC. Экспортируйте его снова как .ifc.</translation>
    </message>
    <message>
      <source>{file}: reading IFC needs ifcopenshell. Install it with: pip install ifcopenshell</source>
      <translation>{file}: для чтения IFC нужен ifcopenshell. Установите его командой: pip install ifcopenshell</translation>
    </message>
    <message>
      <source>{first:.0f} / {second:.0f} kN</source>
      <translation>{first:.0f} / {second:.0f} кН</translation>
    </message>
    <message>
      <source>{first} and {second} are joined rigidly across a gap of {gap:.0f} mm.</source>
      <translation>{first} и {second} жёстко соединены через зазор {gap:.0f} мм.</translation>
    </message>
    <message>
      <source>{first} and {second} are not joined: a joint needs a column or a beam, and another part of the frame.</source>
      <translation>{first} и {second} не соединены: для узла нужны колонна или балка и другая часть каркаса.</translation>
    </message>
    <message>
      <source>{first} and {second} cross at {point}, where neither ends, so they are not joined. To join them, list that point under nodes.</source>
      <translation>{first} и {second} пересекаются в точке {point}, где ни один не заканчивается, поэтому они не соединены. Чтобы соединить их, добавьте эту точку в nodes.</translation>
    </message>
    <message>
      <source>{first} and {second} lie in one another at {point}; delete or shorten one.</source>
      <translation>{first} и {second} накладываются в точке {point}; удалите или укоротите один из них.</translation>
    </message>
    <message>
      <source>{first} and {second} lie inside it, so it is a space.</source>
      <translation>{first} и {second} лежат внутри него, поэтому это пространство.</translation>
    </message>
    <message>
      <source>{first} is above {second}</source>
      <translation>{first} превышает {second}</translation>
    </message>
    <message>
      <source>{first} misses {second} by {gap:.0f} mm, so they are not joined. If they should be, close the gap or add a joint.</source>
      <translation>{first} не доходит до {second} на {gap:.0f} мм, поэтому они не соединены. Если должны быть, закройте зазор или добавьте узел.</translation>
    </message>
    <message>
      <source>{force} beside the elastic one</source>
      <translation>{force} рядом с упругим</translation>
    </message>
    <message>
      <source>{force} in kN·m is blue. The grey line and the figures in brackets are elastic, in second order.</source>
      <translation>{force} в кН·м показан синим. Серая линия и числа в скобках — упругий расчёт второго порядка.</translation>
    </message>
    <message>
      <source>{key!r} does not belong in this load, which takes {keys}</source>
      <translation>ключ {key!r} не относится к этой нагрузке; она принимает {keys}</translation>
    </message>
    <message>
      <source>{key} is given twice</source>
      <translation>{key} задано дважды</translation>
    </message>
    <message>
      <source>{key}: the path is empty</source>
      <translation>{key}: путь пуст</translation>
    </message>
    <message>
      <source>{label} acts on a solid that is no longer in the model; edit it, or delete it.</source>
      <translation>{label} действует на тело, которого уже нет в модели; измените или удалите этот объект.</translation>
    </message>
    <message>
      <source>{label} is in no load case; drag it into one, or delete it.</source>
      <translation>{label} не входит ни в одно загружение; перетащите её в загружение или удалите.</translation>
    </message>
    <message>
      <source>{label} is no longer in the model.</source>
      <translation>Объекта {label} уже нет в модели.</translation>
    </message>
    <message>
      <source>{label} was saved in format {found}, which is newer than this release reads; update RCDeformation.</source>
      <translation>Объект {label} сохранён в формате {found}, более новом, чем читает эта версия; обновите RCDeformation.</translation>
    </message>
    <message>
      <source>{label}: a joint needs exactly two solids; select both.</source>
      <translation>{label}: для узла нужны ровно два тела; выберите оба.</translation>
    </message>
    <message>
      <source>{label}: a line load on a slab is uniform; leave its end value empty.</source>
      <translation>{label}: линейная нагрузка на плиту равномерная; не заполняйте значение в конце.</translation>
    </message>
    <message>
      <source>{label}: this load needs a slab, and {name} is a member.</source>
      <translation>{label}: для этой нагрузки нужна плита, а {name} — стержневой элемент.</translation>
    </message>
    <message>
      <source>{legs}; offset {offsets}</source>
      <translation>{legs}; смещение {offsets}</translation>
    </message>
    <message>
      <source>{length:.0f}, measured</source>
      <translation>{length:.0f}, измерено</translation>
    </message>
    <message>
      <source>{limit}, in a section that gets no moment from deflection</source>
      <translation>{limit}, в сечении, состояние которого прогиб не ухудшает</translation>
    </message>
    <message>
      <source>{limit}; {uniform} if uniform</source>
      <translation>{limit}; {uniform} при равномерном сжатии</translation>
    </message>
    <message>
      <source>{line}, before creep</source>
      <translation>{line}, без ползучести</translation>
    </message>
    <message>
      <source>{links} at {spacing:.0f}</source>
      <translation>{links} шаг {spacing:.0f}</translation>
    </message>
    <message>
      <source>{links}, {z:g} × {y:g} legs</source>
      <translation>{links}, ветвей {z:g} × {y:g}</translation>
    </message>
    <message>
      <source>{load} here, as given: N {N}, My {My}, Mz {Mz}</source>
      <translation>{load} здесь, как задано: N {N}, My {My}, Mz {Mz}</translation>
    </message>
    <message>
      <source>{load}, first order, x = {x:.0f}: {forces}</source>
      <translation>{load}, 1-й порядок, x = {x:.0f}: {forces}</translation>
    </message>
    <message>
      <source>{load}, second order, x = {x:.0f}: {forces}</source>
      <translation>{load}, 2-й порядок, x = {x:.0f}: {forces}</translation>
    </message>
    <message>
      <source>{load}, with imperfections, x = {x:.0f}: {forces}</source>
      <translation>{load}, с несовершенствами, x = {x:.0f}: {forces}</translation>
    </message>
    <message>
      <source>{member} check</source>
      <translation>Проверка {member}</translation>
    </message>
    <message>
      <source>{member} dropped</source>
      <translation>{member}: исключён</translation>
    </message>
    <message>
      <source>{member}: strength under {load} at x = {x:.0f}, at failure</source>
      <translation>{member}: прочность, нагрузка {load}, x = {x:.0f}, при разрушении</translation>
    </message>
    <message>
      <source>{member}: strength under {load}, at failure</source>
      <translation>{member}: прочность, нагрузка {load}, при разрушении</translation>
    </message>
    <message>
      <source>{member}: the bars of {name} are not Arch Rebars of the designed members alone, so they cannot be replaced; remove them first.</source>
      <translation>{member}: стержни {name} не являются объектами Arch Rebar только тех элементов, для которых подобрана арматура, поэтому их нельзя заменить; сначала удалите их.</translation>
    </message>
    <message>
      <source>{member}: the dangerous section under {load}, at failure</source>
      <translation>{member}: опасное сечение при нагрузке {load}, при разрушении</translation>
    </message>
    <message>
      <source>{moment} that the bars must carry</source>
      <translation>{moment}, который должны воспринять стержни</translation>
    </message>
    <message>
      <source>{moment}, first order</source>
      <translation>{moment}, первый порядок</translation>
    </message>
    <message>
      <source>{moment}, second order</source>
      <translation>{moment}, второй порядок</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} и ещё {count}</translation>
    </message>
    <message>
      <source>{name} cannot take its place in the frame. {reason}</source>
      <translation>{name} нельзя включить в каркас. {reason}</translation>
    </message>
    <message>
      <source>{name} could not be meshed; simplify its outline.</source>
      <translation>Для {name} не удалось построить сетку; упростите контур.</translation>
    </message>
    <message>
      <source>{name} ends at {point}, by {other}, but misses its axis, so the two are not joined. Move the end onto the axis, or add a rigid offset.</source>
      <translation>{name} заканчивается в точке {point} рядом с {other}, но не на его оси, поэтому они не соединены. Перенесите конец на ось или добавьте жёсткую вставку.</translation>
    </message>
    <message>
      <source>{name} has changed since it was computed, or is in error. Recompute the document.</source>
      <translation>Объект {name} изменился после пересчёта или содержит ошибку. Пересчитайте документ.</translation>
    </message>
    <message>
      <source>{name} is a wall, a sloping slab or a slab on supports of its own. Only a level slab on beams can be taken as triangles and trapezoids.</source>
      <translation>{name} — это стена, наклонная плита или плита на собственных опорах. На треугольники и трапеции можно разложить только горизонтальную плиту на балках.</translation>
    </message>
    <message>
      <source>{name} is moved by {shift} mm.</source>
      <translation>{name} смещён на {shift} мм.</translation>
    </message>
    <message>
      <source>{name} is no slab or concrete wall of the frame. {reason}</source>
      <translation>{name} не является плитой или бетонной стеной каркаса. {reason}</translation>
    </message>
    <message>
      <source>{name} takes only a pressure over its whole area</source>
      <translation>{name} воспринимает только давление по всей площади</translation>
    </message>
    <message>
      <source>{name} was not written; end its name with {endings}.</source>
      <translation>Файл {name} не записан; его имя должно оканчиваться на {endings}.</translation>
    </message>
    <message>
      <source>{name} works as a plate, so its stiffness is needed; give its concrete.</source>
      <translation>{name} работает как пластина, поэтому нужна жёсткость; задайте бетон.</translation>
    </message>
    <message>
      <source>{name}: the most built up</source>
      <translation>{name}: самая плотная застройка</translation>
    </message>
    <message>
      <source>{name}: the most open</source>
      <translation>{name}: самая открытая</translation>
    </message>
    <message>
      <source>{name}: vertical deflection</source>
      <translation>{name}: вертикальный прогиб</translation>
    </message>
    <message>
      <source>{name}: {verdict}, utilisation {usage} ({governing})</source>
      <translation>{name}: {verdict}, коэффициент использования {usage} ({governing})</translation>
    </message>
    <message>
      <source>{path} cannot be written ({why}); close it in other programs, or choose another place.</source>
      <translation>Не удаётся записать {path} ({why}); закройте файл в других программах или выберите другое место.</translation>
    </message>
    <message>
      <source>{path} has no frame; add one, or give its settings with --frame</source>
      <translation>{path} не содержит каркаса; добавьте его или задайте его параметры через --frame</translation>
    </message>
    <message>
      <source>{path} is a folder or a device; give the name of a file.</source>
      <translation>{path} — папка или устройство; укажите имя файла.</translation>
    </message>
    <message>
      <source>{path} is an input of this command; choose another name for the output</source>
      <translation>{path} — входной файл этой команды; выберите для результата другое имя</translation>
    </message>
    <message>
      <source>{path} is damaged, or is no FreeCAD document; restore it from a backup.</source>
      <translation>Файл {path} повреждён или не является документом FreeCAD; восстановите его из резервной копии.</translation>
    </message>
    <message>
      <source>{path} is named for two outputs; give each a name of its own</source>
      <translation>{path} задано для двух выходных файлов; дайте каждому своё имя</translation>
    </message>
    <message>
      <source>{path} links to other documents, and {program} cannot see its folder; move them all into {home}.</source>
      <translation>{path} ссылается на другие документы, а {program} не видит его папку; переместите их все в {home}.</translation>
    </message>
    <message>
      <source>{path}, line {line}, column {column}</source>
      <translation>{path}, строка {line}, позиция {column}</translation>
    </message>
    <message>
      <source>{path}: Windows does not allow this name for a file; choose another.</source>
      <translation>{path}: Windows не допускает такого имени файла; выберите другое.</translation>
    </message>
    <message>
      <source>{path}: a diagram is saved as .svg, .png or .csv; use one of these endings.</source>
      <translation>{path}: диаграмма сохраняется как .svg, .png или .csv; используйте одно из этих расширений.</translation>
    </message>
    <message>
      <source>{path}: no column or beam was found in it.</source>
      <translation>{path}: не найдено ни одной колонны или балки.</translation>
    </message>
    <message>
      <source>{path}: reading it needs FreeCAD, which was not found. Install it, or set {variable} to its folder.</source>
      <translation>{path}: для чтения нужен FreeCAD, но он не найден. Установите его или укажите его папку в {variable}.</translation>
    </message>
    <message>
      <source>{path}: the designed job needs a file whose name ends in .json</source>
      <translation>{path}: для задания с подобранной арматурой нужен файл, имя которого оканчивается на .json</translation>
    </message>
    <message>
      <source>{path}: the encoding {name!r} is not known</source>
      <translation>{path}: неизвестная кодировка {name!r}</translation>
    </message>
    <message>
      <source>{path}: the file cannot be read ({cause})</source>
      <translation>{path}: не удаётся прочитать файл ({cause})</translation>
    </message>
    <message>
      <source>{path}: the file is over the limit of {limit:.3g} MB; split it</source>
      <translation>{path}: файл превышает предел {limit:.3g} МБ; разделите его</translation>
    </message>
    <message>
      <source>{path}: there is no such file</source>
      <translation>{path}: такого файла нет</translation>
    </message>
    <message>
      <source>{path}: there is no such folder; create it, or choose another place</source>
      <translation>{path}: такой папки нет; создайте её или выберите другое место</translation>
    </message>
    <message>
      <source>{path}: this is a folder; give a file</source>
      <translation>{path}: это папка; укажите файл</translation>
    </message>
    <message>
      <source>{path}: this is not a text file, or its encoding is broken; save it as UTF-8</source>
      <translation>{path}: это не текстовый файл или его кодировка повреждена; сохраните его в UTF-8</translation>
    </message>
    <message>
      <source>{place} cannot be shown to hold {condition}.</source>
      <translation>{place}: не удаётся подтвердить, что условие выполняется, {condition}.</translation>
    </message>
    <message>
      <source>{place}, load</source>
      <translation>{place}, нагрузка</translation>
    </message>
    <message>
      <source>{place}, segment {number}</source>
      <translation>{place}, участок {number}</translation>
    </message>
    <message>
      <source>{place}: the bars have no anchorage at all {condition}.</source>
      <translation>{place}: стержни совсем не заанкерены, {condition}.</translation>
    </message>
    <message>
      <source>{place}: the utilisation is {usual:.2f} as calculated, but {worst:.2f} {condition}.</source>
      <translation>{place}: коэффициент использования по расчёту равен {usual:.2f}, но {worst:.2f}, {condition}.</translation>
    </message>
    <message>
      <source>{place}: the utilisation is {worst:.2f} {condition}.</source>
      <translation>{place}: коэффициент использования равен {worst:.2f}, {condition}.</translation>
    </message>
    <message>
      <source>{plane}, l₀ given</source>
      <translation>{plane}, l₀ задана</translation>
    </message>
    <message>
      <source>{points} and {count} more</source>
      <translation>{points} и ещё {count}</translation>
    </message>
    <message>
      <source>{program} has Python {found}, and 3.10 is needed.</source>
      <translation>В {program} установлен Python {found}, а нужен 3.10.</translation>
    </message>
    <message>
      <source>{reaching:.0f} mm² of the span's {span:.0f} mm² reach the support at x = {x:.0f} mm, but {share:.0f} % must; extend more bars into it.</source>
      <translation>До опоры при x = {x:.0f} мм доходят {reaching:.0f} мм² из {span:.0f} мм² в пролёте, а нужно {share:.0f} %; заведите на опору больше стержней.</translation>
    </message>
    <message>
      <source>{rows}, sides {sides}</source>
      <translation>{rows}, по бокам {sides}</translation>
    </message>
    <message>
      <source>{rule}: there are no links, and at least {required} is needed.</source>
      <translation>{rule}: хомутов нет, а требуется не менее {required}.</translation>
    </message>
    <message>
      <source>{rule}: {provided}, but at least {required} is needed.</source>
      <translation>{rule}: {provided}, а требуется не менее {required}.</translation>
    </message>
    <message>
      <source>{rule}: {provided}, but at most {required} is allowed.</source>
      <translation>{rule}: {provided}, а допускается не более {required}.</translation>
    </message>
    <message>
      <source>{shape}, cranked</source>
      <translation>{shape}, со смещением</translation>
    </message>
    <message>
      <source>{size} (overhang)</source>
      <translation>{size} (консоль)</translation>
    </message>
    <message>
      <source>{symbol} = {moment} kN·m</source>
      <translation>{symbol} = {moment} кН·м</translation>
    </message>
    <message>
      <source>{symbol} = {value:.4g} lies outside the table, which runs from {first:g} to {last:g} and is not extrapolated; extend the table's range, or check the member itself.</source>
      <translation>{symbol} = {value:.4g} лежит вне таблицы, которая охватывает значения от {first:g} до {last:g} и не экстраполируется; расширьте ряд значений или проверьте сам элемент.</translation>
    </message>
    <message>
      <source>{symbol} in compression, mm</source>
      <translation>{symbol} при сжатии, мм</translation>
    </message>
    <message>
      <source>{symbol} in tension, mm</source>
      <translation>{symbol} при растяжении, мм</translation>
    </message>
    <message>
      <source>{symbol}, MPa</source>
      <translation>{symbol}, МПа</translation>
    </message>
    <message>
      <source>{symbol}, mm</source>
      <translation>{symbol}, мм</translation>
    </message>
    <message>
      <source>{table}, row {row}, column {column}: {cause}</source>
      <translation>{table}, строка {row}, столбец {column}: {cause}</translation>
    </message>
    <message>
      <source>{table}, row {row}: a quotation mark is not closed; close or remove it</source>
      <translation>{table}, строка {row}: кавычка не закрыта; закройте или уберите её</translation>
    </message>
    <message>
      <source>{table}, row {row}: {cause}</source>
      <translation>{table}, строка {row}: {cause}</translation>
    </message>
    <message>
      <source>{table}, sheet {sheet}</source>
      <translation>{table}, лист {sheet}</translation>
    </message>
    <message>
      <source>{table}: name the sheet with the loads in a mapping: {sheets}</source>
      <translation>{table}: укажите в схеме импорта лист с нагрузками: {sheets}</translation>
    </message>
    <message>
      <source>{table}: old or password-protected workbooks are not read; save as XLSX or CSV</source>
      <translation>{table}: книги старого формата и защищённые паролем не читаются; сохраните как XLSX или CSV</translation>
    </message>
    <message>
      <source>{table}: reading XLSX needs the Python package openpyxl; install it, or save as CSV</source>
      <translation>{table}: для чтения XLSX нужен пакет Python openpyxl; установите его или сохраните как CSV</translation>
    </message>
    <message>
      <source>{table}: the table is over the limit of {rows} rows or {columns} columns; split it</source>
      <translation>{table}: таблица превышает предел (строк: {rows}, столбцов: {columns}); разделите её</translation>
    </message>
    <message>
      <source>{table}: the workbook has no sheets</source>
      <translation>{table}: в книге нет листов</translation>
    </message>
    <message>
      <source>{table}: the workbook is too large when unpacked; split it</source>
      <translation>{table}: распакованная книга слишком велика; разделите её</translation>
    </message>
    <message>
      <source>{table}: this is not an XLSX workbook, or it is damaged; save it again as XLSX or CSV</source>
      <translation>{table}: это не книга XLSX или она повреждена; сохраните её снова как XLSX или CSV</translation>
    </message>
    <message>
      <source>{text!r} has a unit that does not fit this column</source>
      <translation>единица в {text!r} не подходит для этого столбца</translation>
    </message>
    <message>
      <source>{text!r} is not a number</source>
      <translation>{text!r} не является числом</translation>
    </message>
    <message>
      <source>{text!r} is not a number; correct it</source>
      <translation>{text!r} не является числом; исправьте</translation>
    </message>
    <message>
      <source>{text!r} may mean {first:g} or {second:g}; state the decimal mark in the mapping, or write the number with more or fewer decimals</source>
      <translation>{text!r} может означать {first:g} или {second:g}; укажите десятичный разделитель в схеме импорта или запишите число с другим количеством десятичных знаков</translation>
    </message>
    <message>
      <source>{text!r} may mean {first:g} or {second:g}; type one of those</source>
      <translation>{text!r} может означать {first:g} или {second:g}; введите одно из этих значений</translation>
    </message>
    <message>
      <source>{title}, {unit}: {name}, {range}. Each shade is a step of {step:g}; blue is positive and orange negative.</source>
      <translation>{title}, {unit}: {name}, {range}. Шаг оттенков {step:g}; синее — положительное, оранжевое — отрицательное.</translation>
    </message>
    <message>
      <source>{ultimate:g}; in service {service:g}</source>
      <translation>{ultimate:g}; экспл. {service:g}</translation>
    </message>
    <message>
      <source>{unit!r} is no unit of {role}; use {known}</source>
      <translation>{unit!r} не является единицей для {role}; используйте {known}</translation>
    </message>
    <message>
      <source>{value:.3g}, assumed</source>
      <translation>{value:.3g}, принято</translation>
    </message>
    <message>
      <source>{value:g} kPa</source>
      <translation>{value:g} кПа</translation>
    </message>
    <message>
      <source>{value:g}, by the code</source>
      <translation>{value:g}, по нормам</translation>
    </message>
    <message>
      <source>{value} (default)</source>
      <translation>{value} (по умолч.)</translation>
    </message>
    <message>
      <source>{value} (recommended: {usual:g})</source>
      <translation>{value} (рекомендуется: {usual:g})</translation>
    </message>
    <message>
      <source>{value} is not one of {known}</source>
      <translation>{value} нет среди допустимых значений: {known}</translation>
    </message>
    <message>
      <source>{value} is outside {least:g} to {most:g}</source>
      <translation>{value} вне пределов от {least:g} до {most:g}</translation>
    </message>
    <message>
      <source>{value} kN</source>
      <translation>{value} кН</translation>
    </message>
    <message>
      <source>{value} kN·m</source>
      <translation>{value} кН·м</translation>
    </message>
    <message>
      <source>{value} mm</source>
      <translation>{value} мм</translation>
    </message>
    <message>
      <source>{value} mm²</source>
      <translation>{value} мм²</translation>
    </message>
    <message>
      <source>{verdict}, utilisation {value}</source>
      <translation>{verdict}, использование {value}</translation>
    </message>
    <message>
      <source>{which} (state {number})</source>
      <translation>{which} (состояние {number})</translation>
    </message>
    <message>
      <source>{width}; the limit is {limit:g} mm</source>
      <translation>{width}; предельное значение {limit:g} мм</translation>
    </message>
    <message>
      <source>{y:.0f} × {z:.0f} mm</source>
      <translation>{y:.0f} × {z:.0f} мм</translation>
    </message>
    <message>
      <source>{z:.1f} mm for My or {y:.1f} mm for Mz, added to M/N; included above</source>
      <translation>{z:.1f} мм для My или {y:.1f} мм для Mz, добавляется к M/N; учтён выше</translation>
    </message>
    <message>
      <source>{z:.1f} mm for My or {y:.1f} mm for Mz, as the least M/N; included above</source>
      <translation>{z:.1f} мм для My или {y:.1f} мм для Mz, как наименьшее M/N; учтён выше</translation>
    </message>
    <message>
      <source>{z:.1f} mm for My, {y:.1f} mm for Mz; it does not change the governing moments</source>
      <translation>{z:.1f} мм для My, {y:.1f} мм для Mz; определяющих моментов не меняет</translation>
    </message>
    <message>
      <source>Ø, mm</source>
      <translation>Ø, мм</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at (y; z)</source>
      <translation>Ø{diameter:g} в точках (y; z)</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at {spacing:.0f} mm; legs: {along_z:g} along z, {along_y:g} along y</source>
      <translation>Ø{diameter:g}, шаг {spacing:.0f} мм; ветвей: {along_z:g} вдоль z, {along_y:g} вдоль y</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at {spacing:g} mm, {steel}; legs: {z:g} along z, {y:g} along y</source>
      <translation>Ø{diameter:g}, шаг {spacing:g} мм, {steel}; ветвей: {z:g} вдоль z, {y:g} вдоль y</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at {spacings}</source>
      <translation>Ø{diameter:g} с шагом {spacings}</translation>
    </message>
    <message>
      <source>Σε = {read:.3f} ‰ by interpolation ({direct:.3f} ‰ directly), so 1/r = {curvature:.3g} 1/m.</source>
      <translation>Σε = {read:.3f} ‰ по интерполяции ({direct:.3f} ‰ по прямому расчёту), откуда 1/r = {curvature:.3g} 1/м.</translation>
    </message>
    <message>
      <source>Σε jumps when the section cracks, so just above that load the error can be larger.</source>
      <translation>Σε скачком растёт при образовании трещин, поэтому сразу за этой нагрузкой оно может быть занижено сильнее.</translation>
    </message>
    <message>
      <source>Σε, ‰: 1/r = Σε/d. Columns: σ = M/W, MPa. Empty where the section yields</source>
      <translation>Σε, ‰: 1/r = Σε/d. Столбцы: σ = M/W, МПа. Пусто там, где наступает текучесть</translation>
    </message>
    <message>
      <source>ρ = (As + As')/(b·d); λ = l0/d; W = b·d²/6; e0 is the greatest first-order M over N.</source>
      <translation>ρ = (As + As')/(b·d); λ = l0/d; W = b·d²/6; e0 — наибольший момент первого порядка M, делённый на N.</translation>
    </message>
    <message>
      <source>ρ = {rho:.5f}, As + As' = {area:.0f} mm².</source>
      <translation>ρ = {rho:.5f}, As + As' = {area:.0f} мм².</translation>
    </message>
    <message>
      <source>σ, MPa</source>
      <translation>σ, МПа</translation>
    </message>
    <message>
      <source>σi = min(Es·εi; fyd), MPa</source>
      <translation>σi = min(Es·εi; fyd), МПа</translation>
    </message>
    <message>
      <source>σi·Ai, kN</source>
      <translation>σi·Ai, кН</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>«{label}»</translation>
    </message>
    <message>
      <source>† Unconfirmed: no published source was available; compare it with the standard. * Given by the user, or derived from a given value, in place of the value of the class.</source>
      <translation>† Не подтверждено: опубликованного источника не было; сверьте с нормами. * Задано пользователем или получено из заданного значения вместо значения для класса.</translation>
    </message>
  </context>
  <context>
    <name>Workbench</name>
    <message>
      <source>&amp;Concrete</source>
      <translation>&amp;Железобетон</translation>
    </message>
    <message>
      <source>Check reinforced-concrete columns and beams</source>
      <translation>Проверка железобетонных колонн и балок</translation>
    </message>
    <message>
      <source>RC Deformation</source>
      <translation>RC Deformation</translation>
    </message>
  </context>
</TS>
